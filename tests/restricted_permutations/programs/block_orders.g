# Prints options for blocks, a colon, and the order of their group.
SetPrintFormattingStatus("*stdout*", false);

Turn := k -> PermList(Concatenation([2 .. k], [1]));;
groups := rec(symmetric := SymmetricGroup, alternating := AlternatingGroup,
              cyclic := k -> Group(Turn(k)), trivial := k -> Group(()),
              dihedral := k -> Group(Turn(k), PermList([k, k - 1 .. 1])));;
runs := [[3, 1], [4, 2], [2, 3], [3, 4], [1, 5], [2, 9], [5, 12]];;
list := JoinStringsWithSeparator(List(runs, run -> JoinStringsWithSeparator(run, "x")), ",");;

for kind in RecNames(groups) do
  still := [];
  moving := [];
  for run in runs do
    Append(still, ListWithIdenticalEntries(run[1], groups.(kind)(run[2])));
    Add(moving, WreathProduct(groups.(kind)(run[2]), SymmetricGroup(run[1]),
                              IdentityMapping(SymmetricGroup(run[1]))));
  od;
  if kind <> "trivial" then
    Print("--blocks ", list, " --group ", kind, ":", Size(DirectProduct(still)), "\n");
  fi;
  Print("--blocks ", list, " --group ", kind, " --move-blocks:", Size(DirectProduct(moving)), "\n");
od;
QUIT;
