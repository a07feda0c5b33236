var x >= 0;
var y >= 0;

maximize Gain: 2 * x - y;
subject to Lead: x - y <= 2;
