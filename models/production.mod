# The most profitable product mix. The dual of Hours is what one more hour in a shop is worth.
set PRODUCT;
set SHOP;
param profit {PRODUCT};
param market {PRODUCT};
param hours {SHOP};
param needs {PRODUCT, SHOP};

var Make {p in PRODUCT} >= 0, <= market[p];

maximize Profit: sum {p in PRODUCT} profit[p] * Make[p];
subject to Hours {s in SHOP}: sum {p in PRODUCT} needs[p,s] * Make[p] <= hours[s];

data;
set PRODUCT := chair desk shelf stool;
set SHOP := sawing joining finishing;
param profit := chair 34  desk 95  shelf 52  stool 15;
param market := chair 120  desk 40  shelf 70  stool 200;
param hours := sawing 210  joining 330  finishing 160;
param needs:
                sawing    joining  finishing :=
      chair        0.8        1.9        0.6
       desk        2.5        3.5        2.2
      shelf        1.7        1.2        1.0
      stool        0.4        0.7        0.4;
