g3 1 1 0
 10 8 1 0 1 0
 0 1 0 0 0 0
 0 0
 0 5 0
 0 0 0 1
 5 0 0 0 0
 25 5
 0 0
 0 0 0 0 0
C0
n0
C1
n0
C2
n0
C3
n0
C4
n0
C5
n0
C6
n0
C7
n0
O0 0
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
2 6.5
1 0
1 0
1 0
1 0
1 0
1 3
b
2 0
2 0
2 0
2 0
2 0
0 0 1
0 0 1
0 0 1
0 0 1
0 0 1
k9
3
6
9
12
15
17
19
21
23
J0 5
0 1
1 1
2 1
3 1
4 1
J1 5
0 3
1 5.5
2 7
3 8.5
4 11
J2 2
0 1
5 -1
J3 2
1 1
6 -1
J4 2
2 1
7 -1
J5 2
3 1
8 -1
J6 2
4 1
9 -1
J7 5
5 1
6 1
7 1
8 1
9 1
G0 5
0 0
1 0
2 0
3 0
4 0
