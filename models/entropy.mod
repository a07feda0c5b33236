# The least committal distribution for a die of which only the mean is known.
# Each p log p becomes an exponential cone.
param faces;
param average;

var P {1..faces} >= 0;

maximize Entropy: sum {i in 1..faces} -P[i] * log(P[i]);
subject to Total: sum {i in 1..faces} P[i] = 1;
subject to Mean: sum {i in 1..faces} i * P[i] = average;

data;
param faces := 6;
param average := 4.5;
