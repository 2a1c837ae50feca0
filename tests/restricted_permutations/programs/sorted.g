# For each of some groups, writes NUMBER.options, its generators as NUMBER.txt, and its sorted
# arrangements as NUMBER.wanted. Prints how many groups there are.
LoadPackage("transgrp", false);;
Reset(GlobalMersenneTwister, 1);;

Lines := list -> Concatenation(List(list, line -> Concatenation(line, "\n")));;
number := 0;;

Save := function(group, degree, options)
  local stem, arrays;
  stem := String(number);
  number := number + 1;
  if options = "" then
    FileString(Concatenation(stem, ".txt"), Lines(List(GeneratorsOfGroup(group), String)));
    options := Concatenation("--base 1 --generators ", stem, ".txt");
  fi;
  FileString(Concatenation(stem, ".options"), Concatenation(options, " -n ", String(degree)));
  arrays := SortedList(List(Elements(group), element -> ListPerm(element, degree) - 1));
  FileString(Concatenation(stem, ".wanted"),
             Lines(List(arrays, array -> JoinStringsWithSeparator(List(array, String), " "))));
end;;

Save(SymmetricGroup(5), 5, "--group symmetric");
Save(AlternatingGroup(3), 3, "--group alternating");
Save(AlternatingGroup(6), 6, "--group alternating");
Save(CyclicGroup(IsPermGroup, 6), 6, "--group cyclic");
Save(DihedralGroup(IsPermGroup, 6), 3, "--group dihedral");
Save(DihedralGroup(IsPermGroup, 12), 6, "--group dihedral");
Save(DirectProduct(SymmetricGroup(3), SymmetricGroup(2)), 6, "--blocks 3,2");
Save(WreathProduct(SymmetricGroup(3), SymmetricGroup(3)), 9, "--blocks 3x3 --move-blocks");
Save(Group((1,2), (1,4)(2,5), (3,6)), 6, "--blocks 2,1,2,1 --move-blocks");
Save(Group((1,2), (1,6)(2,7), (1,8)(2,9), (3,4), (3,4,5)), 10, "--blocks 2,3,2x2 --move-blocks");
Save(SymmetricGroup([2 .. 5]), 6, "");
Save(AlternatingGroup([3 .. 7]), 8, "");
Save(MathieuGroup(11), 11, "");
Save(PSL(3, 2), 7, "-m automaton --base 1 --generators psl.txt");
FileString("psl.txt", Lines(List(GeneratorsOfGroup(PSL(3, 2)), String)));;
Save(Group(PermList(Concatenation([2 .. 256], [1]))), 256, "");

# Transitive groups, with their points scattered among fixed ones.
for degree in [4, 4, 6, 6, 8, 8, 9, 10, 12, 12] do
  repeat
    group := TransitiveGroup(degree, Random(1, NrTransitiveGroups(degree)));
  until Size(group) <= 2000;
  Save(group ^ Random(SymmetricGroup(degree + 2)), degree + 2, "");
od;
Print(number, "\n");
QUIT;
