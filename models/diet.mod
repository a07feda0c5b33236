# The cheapest daily menu that keeps every nutrient within its range.
set FOOD;
set NUTRIENT;
param cost {FOOD};
param most {FOOD};
param low {NUTRIENT};
param high {NUTRIENT};
param content {FOOD, NUTRIENT};

var Buy {f in FOOD} >= 0, <= most[f];

minimize Cost: sum {f in FOOD} cost[f] * Buy[f];
subject to Intake {n in NUTRIENT}: low[n] <= sum {f in FOOD} content[f,n] * Buy[f] <= high[n];

data;
set FOOD := oats milk eggs beans rice spinach;
set NUTRIENT := energy protein calcium iron;
param cost := oats 0.3  milk 0.25  eggs 0.6  beans 0.45  rice 0.2  spinach 0.7;
param most := oats 3  milk 4  eggs 3  beans 3  rice 4  spinach 2;
param low := energy 2000  protein 90  calcium 1000  iron 18;
param high := energy 2400  protein 140  calcium 2000  iron 40;
param content:
            energy  protein  calcium     iron :=
     oats      190        7       25      2.1
     milk      130        8      290      0.1
     eggs      150       13       55      1.8
    beans      220       15       60      3.6
     rice      205        4       15      0.4
  spinach       40        5      240      6.4;
