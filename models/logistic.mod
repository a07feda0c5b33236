# Logistic regression with a ridge penalty. Each loss term becomes two exponential cones.
param N;
set FEATURE;
param x {1..N, FEATURE};
param label {1..N};
param ridge;

var Weight {FEATURE};
var Bias;

minimize Loss:
  sum {i in 1..N} log(1 + exp(-label[i] * (Bias + sum {f in FEATURE} x[i,f] * Weight[f])))
  + ridge * sum {f in FEATURE} Weight[f]^2;

data;
param N := 8;
set FEATURE := study sleep;
param x:
         study  sleep :=
      1    0.5      2
      2      1    0.5
      3    1.5    1.5
      4      2      1
      5    2.5    2.5
      6      3    0.5
      7    3.5      2
      8      4    1.5;
param label := 1 -1  2 -1  3 1  4 -1  5 1  6 -1  7 1  8 1;
param ridge := 0.25;
