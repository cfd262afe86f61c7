% The same problem as maze.gen: any passages that join all the cells.
#const n = 5.
cell(1..n,1..n).
{ passage((R,C),(R,C+1)) } :- cell(R,C), cell(R,C+1).
{ passage((R,C),(R+1,C)) } :- cell(R,C), cell(R+1,C).
reached((1,1)).
reached(B) :- reached(A), passage(A,B).
reached(A) :- reached(B), passage(A,B).
:- cell(R,C), not reached((R,C)).
#show passage/2.
