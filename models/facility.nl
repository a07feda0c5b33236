g3 1 1 0
 2 1 1 0 0 0
 0 1 0 0 0 0
 0 0
 0 2 0
 0 0 0 1
 0 0 0 0 0
 2 2
 0 0
 0 0 0 0 0
C0
n0
O0 0
o54
5
o2
n3
o39
o0
o5
o1
v0
n1
n2
o5
o1
v1
n2
n2
o2
n4
o39
o0
o5
o1
v0
n9
n2
o5
o1
v1
n1
n2
o2
n5
o39
o0
o5
o1
v0
n12
n2
o5
o1
v1
n7
n2
o2
n2
o39
o0
o5
o1
v0
n4
n2
o5
o1
v1
n9
n2
o2
n3
o39
o0
o5
o1
v0
n10
n2
o5
o1
v1
n11
n2
r
1 8
b
3
3
k1
1
J0 2
0 1
1 0.2
G0 2
0 0
1 0
