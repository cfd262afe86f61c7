% The same problem as the Fiasco generator of Imaginarium's examples, without names and ages.
#const n = 50.
character(1..n).
1 { age_group(C,(adult;child)) } 1 :- character(C).
1 { gender(C,(male;female;nonbinary)) } 1 :- character(C).
1 { named(C,(masculine;feminine)) } 1 :- character(C).
:- gender(C,male), not named(C,masculine).
:- gender(C,female), not named(C,feminine).

size(object,9). size(location,9). size(need,8).
1 { detail(C,K) : size(K,_) } 1 :- character(C).
1 { item(C,1..S) } 1 :- detail(C,K), size(K,S).

{ relate(A,B) } :- character(A), character(B), A < B.
:- character(C), #count { B : relate(C,B); A : relate(A,C) } != 2.

1 { mutual((friends;enemies;colleagues),A,B);
    directed((parent;teacher;love;affair;ex),A,B);
    directed((parent;teacher;love;affair;ex),B,A) } 1 :- relate(A,B).
:- mutual(colleagues,A,_), not age_group(A,adult).
:- mutual(colleagues,_,B), not age_group(B,adult).
:- directed(_,A,_), not age_group(A,adult).
:- directed((parent;teacher),_,B), not age_group(B,child).
:- directed((love;affair;ex),_,B), not age_group(B,adult).
#show age_group/2. #show gender/2. #show named/2. #show detail/2. #show item/2. #show mutual/3. #show directed/3.
