# Picks groups from GAP's libraries, and writes each to a file NUMBER.txt.
LoadPackage("transgrp", false);;
LoadPackage("primgrp", false);;
Reset(GlobalMersenneTwister, 1);;

Save := function(path, lines)
  FileString(path, Concatenation(List(lines, line -> Concatenation(line, "\n"))));
end;;

Letters := group -> List([1 .. Length(GeneratorsOfGroup(group))],
                         i -> Concatenation("x", String(i)));;

SaveGroup := function(number, group)
  Save(Concatenation(String(number), ".txt"),
       ListN(Letters(group), GeneratorsOfGroup(group),
             function(name, element) return Concatenation(name, " = ", String(element)); end));
end;;

# The same group on scattered points.
Scattered := group -> group ^ Random(SymmetricGroup(LargestMovedPoint(group) + 2));;

AnyTransitive := degree -> TransitiveGroup(degree, Random(1, NrTransitiveGroups(degree)));;

# Mostly not transitive, and often not a direct product.
AnySubproduct := function(degree)
  local product;
  product := DirectProduct(AnyTransitive(degree), AnyTransitive(4), AnyTransitive(degree));
  return Scattered(Group(List([1 .. 3], i -> Random(product))));
end;;

SomeGroups := function()
  return Concatenation(
    List([4 .. 22], AnyTransitive),
    List([4 .. 15], degree -> TransitiveGroup(degree, 3)),
    List([6, 8, 8, 9, 10, 12, 12, 14, 15, 16], degree -> Scattered(AnyTransitive(degree))),
    List([5 .. 20], degree -> PrimitiveGroup(degree, Random(1, NrPrimitiveGroups(degree) - 2))),
    List([3, 4, 4, 5, 6], AnySubproduct),
    [MathieuGroup(11), MathieuGroup(24), PSL(2, 67), PSL(3, 4), SymmetricGroup(7),
     AlternatingGroup(8)]);
end;;

ManyGroups := function()
  return Concatenation(
    AllTransitiveGroups(NrMovedPoints, [2 .. 12]),
    AllPrimitiveGroups(NrMovedPoints, [13 .. 32]),
    List([1 .. 100], i -> AnyTransitive(16)),
    List([1 .. 200], i -> AnySubproduct(3 + i mod 8)));
end;;

# Prints the orders too.
SaveGroups := function(groups)
  local number;
  SetPrintFormattingStatus("*stdout*", false);
  for number in [1 .. Length(groups)] do
    SaveGroup(number, groups[number]);
    Print(Size(groups[number]), "\n");
  od;
end;;
