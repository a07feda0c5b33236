# Demand and Supply contradict each other; Spare has no part in it.
var x >= 0;
var y >= 0;
var z >= 0;

minimize Cost: x + y + z;
subject to Demand: x + y >= 10;
subject to Supply: 2 * x + 3 * y <= 12;
subject to Spare: y + z >= 1;
