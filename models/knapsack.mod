# The most valuable load within a weight limit.
set ITEM;
param value {ITEM};
param weight {ITEM};
param capacity;

var Take {ITEM} binary;

maximize Value: sum {i in ITEM} value[i] * Take[i];
subject to Weight: sum {i in ITEM} weight[i] * Take[i] <= capacity;

data;
set ITEM := tent stove rope camera book axe lamp radio kettle chair;
param value := tent 92  stove 57  rope 31  camera 68  book 14  axe 43  lamp 37  radio 26  kettle 22  chair 49;
param weight := tent 41  stove 23  rope 14  camera 29  book 7  axe 21  lamp 13  radio 12  kettle 9  chair 27;
param capacity := 101;
