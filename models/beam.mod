# The lightest cantilever beam, in its natural variables: the width and height of each segment.
# It is not convex as written, but it is a geometric program, and is solved in logarithms.
param segments;   # numbered from the tip, each of length 1
param force;      # at the tip
param modulus;
param strength;
param sag;        # the most that the tip may drop
param aspect;

var Width {1..segments} >= 0;
var Height {1..segments} >= 0;

minimize Volume: sum {i in 1..segments} Width[i] * Height[i];
subject to Stress {i in 1..segments}: 6 * i * force / (Width[i] * Height[i]^2) <= strength;
subject to Shape {i in 1..segments}: Height[i] <= aspect * Width[i];
subject to Deflection:
  sum {i in 1..segments} 4 * (i^3 - (i - 1)^3) * force / (modulus * Width[i] * Height[i]^3) <= sag;

data;
param segments := 4;
param force := 1.2;
param modulus := 2000;
param strength := 12;
param sag := 0.033;
param aspect := 3;
