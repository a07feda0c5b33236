g3 1 1 0
 5 1 1 0 1 0
 0 1 0 0 0 0
 0 0
 0 5 0
 0 0 0 1
 0 0 0 0 0
 5 5
 0 0
 0 0 0 0 0
C0
n0
O0 1
o3
o1
o54
5
o2
n3
v0
o2
n5.5
v1
o2
n7
v2
o2
n8.5
v3
o2
n11
v4
n1.5
o39
o54
25
o2
o2
n16
v0
v0
o2
o2
n6
v0
v1
o2
o2
n2
v0
v2
o2
o2
n-4
v0
v3
o2
o2
n-3
v0
v4
o2
o2
n6
v1
v0
o2
o2
n81
v1
v1
o2
o2
n30
v1
v2
o2
o2
n18
v1
v3
o2
o2
n21
v1
v4
o2
o2
n2
v2
v0
o2
o2
n30
v2
v1
o2
o2
n196
v2
v2
o2
o2
n55
v2
v3
o2
o2
n70
v2
v4
o2
o2
n-4
v3
v0
o2
o2
n18
v3
v1
o2
o2
n55
v3
v2
o2
o2
n324
v3
v3
o2
o2
n64
v3
v4
o2
o2
n-3
v4
v0
o2
o2
n21
v4
v1
o2
o2
n70
v4
v2
o2
o2
n64
v4
v3
o2
o2
n484
v4
v4
r
4 1
b
0 0 0.4
0 0 0.4
0 0 0.4
0 0 0.4
0 0 0.4
k4
1
2
3
4
J0 5
0 1
1 1
2 1
3 1
4 1
G0 5
0 0
1 0
2 0
3 0
4 0
