# Lot sizing: a fixed cost for each period with production, against the cost of keeping stock.
param T;
param demand {1..T};
param setup;
param holding;

var Make {1..T} >= 0;
var Stock {1..T} >= 0;
var Run {1..T} binary;

minimize Cost: sum {t in 1..T} (setup * Run[t] + holding * Stock[t]);
subject to Balance {t in 1..T}: (if t > 1 then Stock[t-1]) + Make[t] - Stock[t] = demand[t];
subject to Setup {t in 1..T}: Make[t] <= (sum {u in t..T} demand[u]) * Run[t];

data;
param T := 8;
param demand := 1 60  2 25  3 90  4 10  5 45  6 120  7 30  8 55;
param setup := 140;
param holding := 1.5;
