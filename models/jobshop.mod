# Job shop: each job visits the machines in its own order, and a machine does one job at a time.
# The either-or conditions become disjunctive constraints, with no big-M.
set JOB ordered;
param M;
param machine {JOB, 1..M};
param span {JOB, 1..M};
param horizon = sum {j in JOB, s in 1..M} span[j,s];

var Start {JOB, 1..M} >= 0, <= horizon;
var Finish >= 0, <= horizon;

minimize Makespan: Finish;
subject to Order {j in JOB, s in 1..M-1}: Start[j,s] + span[j,s] <= Start[j,s+1];
subject to Last {j in JOB}: Start[j,M] + span[j,M] <= Finish;
subject to Apart {j in JOB, s in 1..M, k in JOB, t in 1..M: ord(j) < ord(k) and machine[j,s] = machine[k,t]}:
  Start[j,s] + span[j,s] <= Start[k,t] or Start[k,t] + span[k,t] <= Start[j,s];

data;
set JOB := gear shaft valve;
param M := 3;
param machine:
             1      2      3 :=
   gear      1      2      3
  shaft      1      3      2
  valve      2      1      3;
param span:
             1      2      3 :=
   gear      4      3      5
  shaft      3      6      2
  valve      5      4      3;
