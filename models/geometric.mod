# A geometric program: the largest box with limited wall and floor areas.
# H, W and D are the logarithms of height, width and depth, which makes it convex.
param wall;
param base;
param aspect;

var H;
var W;
var D;

maximize LogVolume: H + W + D;
subject to Wall: log(2 * exp(H + W) + 2 * exp(H + D)) <= log(wall);
subject to Floor: W + D <= log(base);
subject to Shape: -log(aspect) <= H - W <= log(aspect);

data;
param wall := 200;
param base := 50;
param aspect := 2;
