g3 1 1 0
 10 9 1 0 0 9
 0 0 0 0 0 0
 0 0
 9 0 0
 0 0 0 1
 0 0 0 0 0
 18 1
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
C8
n0
L0
o20
o23
o1
o0
v0
n4
v3
n0
o23
o1
o0
v3
n3
v0
n0
L1
o20
o23
o1
o0
v0
n4
v7
n0
o23
o1
o0
v7
n4
v0
n0
L2
o20
o23
o1
o0
v1
n3
v5
n0
o23
o1
o0
v5
n2
v1
n0
L3
o20
o23
o1
o0
v1
n3
v6
n0
o23
o1
o0
v6
n5
v1
n0
L4
o20
o23
o1
o0
v2
n5
v4
n0
o23
o1
o0
v4
n6
v2
n0
L5
o20
o23
o1
o0
v2
n5
v8
n0
o23
o1
o0
v8
n3
v2
n0
L6
o20
o23
o1
o0
v3
n3
v7
n0
o23
o1
o0
v7
n4
v3
n0
L7
o20
o23
o1
o0
v4
n6
v8
n0
o23
o1
o0
v8
n3
v4
n0
L8
o20
o23
o1
o0
v5
n2
v6
n0
o23
o1
o0
v6
n5
v5
n0
O0 0
n0
r
2 4
2 3
2 3
2 6
2 5
2 4
1 -5
1 -2
1 -3
b
0 0 35
0 0 35
0 0 35
0 0 35
0 0 35
0 0 35
0 0 35
0 0 35
0 0 35
0 0 35
k9
1
3
5
6
8
10
11
13
15
J0 2
0 -1
1 1
J1 2
1 -1
2 1
J2 2
3 -1
4 1
J3 2
4 -1
5 1
J4 2
6 -1
7 1
J5 2
7 -1
8 1
J6 2
2 1
9 -1
J7 2
5 1
9 -1
J8 2
8 1
9 -1
G0 1
9 1
