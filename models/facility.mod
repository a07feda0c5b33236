# Facility location: place one depot, west of a river, to minimize the weighted distance to the towns.
# Each distance becomes a quadratic cone.
set TOWN;
param east {TOWN};
param north {TOWN};
param trips {TOWN};
param river;

var X;
var Y;

minimize Travel: sum {t in TOWN} trips[t] * sqrt((X - east[t])^2 + (Y - north[t])^2);
subject to Bank: X + 0.2 * Y <= river;

data;
set TOWN := a b c d e;
param east := a 1  b 9  c 12  d 4  e 10;
param north := a 2  b 1  c 7  d 9  e 11;
param trips := a 3  b 4  c 5  d 2  e 3;
param river := 8;
