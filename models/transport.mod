# Ship goods from plants to markets at least cost.
set PLANT;
set MARKET;
param supply {PLANT};
param demand {MARKET};
param cost {PLANT, MARKET};

var Ship {PLANT, MARKET} >= 0;

minimize Cost: sum {p in PLANT, k in MARKET} cost[p,k] * Ship[p,k];
subject to Supply {p in PLANT}: sum {k in MARKET} Ship[p,k] <= supply[p];
subject to Demand {k in MARKET}: sum {p in PLANT} Ship[p,k] = demand[k];

data;
set PLANT := north coast valley;
set MARKET := a b c d;
param supply := north 340  coast 520  valley 260;
param demand := a 310  b 280  c 190  d 240;
param cost:
               a       b       c       d :=
   north     4.5       7     9.5       6
   coast     6.5       4       8      11
  valley       9     8.5     3.5       5;
