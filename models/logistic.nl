g3 1 1 0
 3 0 1 0 0 0
 0 1 0 0 0 0
 0 0
 0 3 0
 0 0 0 1
 0 0 0 0 0
 0 3
 0 0
 0 0 0 0 0
O0 0
o54
10
o43
o0
n1
o44
o2
n1
o0
v2
o0
o2
n0.5
v0
o2
n2
v1
o43
o0
n1
o44
o2
n1
o0
v2
o0
o2
n1
v0
o2
n0.5
v1
o43
o0
n1
o44
o2
n-1
o0
v2
o0
o2
n1.5
v0
o2
n1.5
v1
o43
o0
n1
o44
o2
n1
o0
v2
o0
o2
n2
v0
o2
n1
v1
o43
o0
n1
o44
o2
n-1
o0
v2
o0
o2
n2.5
v0
o2
n2.5
v1
o43
o0
n1
o44
o2
n1
o0
v2
o0
o2
n3
v0
o2
n0.5
v1
o43
o0
n1
o44
o2
n-1
o0
v2
o0
o2
n3.5
v0
o2
n2
v1
o43
o0
n1
o44
o2
n-1
o0
v2
o0
o2
n4
v0
o2
n1.5
v1
o2
n0.25
o5
v0
n2
o2
n0.25
o5
v1
n2
b
3
3
3
k2
0
0
G0 3
0 0
1 0
2 0
