/* Everyday code and data that could pass for something else. */
#include "suite.h"

static const Case cases[] = {
    /* Generators in a class or a function */
    {"",
     "from sympy.combinatorics import Permutation, PermutationGroup\n"
     "\n"
     "class Puzzle(object):\n"
     "    \"\"\"doc\"\"\"\n"
     "    SIZE = 4\n"
     "    def __init__(self, name=\"x\"):\n"
     "        super().__init__()\n"
     "        self.name = name\n"
     "        self.r = Permutation([1, 2, 3, 0])\n"
     "        self.s = Permutation([3, 2, 1, 0])\n"
     "        self.group = PermutationGroup(self.r, self.s)\n"
     "    def order(self):\n"
     "        return self.group.order() // 2",
     "0..3 r=(0,1,2,3) s=(0,3)(1,2)"},
    {"",
     "class Cube:\n"
     "    MOVES = {\"U\": [1, 2, 3, 0], \"F\": [1, 0, 2, 3]}\n"
     "    def __init__(self):\n"
     "        self.state = list(range(4))\n"
     "    def apply(self, m):\n"
     "        self.state = [self.state[i] for i in self.MOVES[m]]",
     "0..3 U=(0,1,2,3) F=(0,1)"},
    {"",
     "from dataclasses import dataclass\n"
     "from sympy.combinatorics import Permutation\n"
     "@dataclass\n"
     "class Board:\n"
     "    size: int = 5\n"
     "    slide = Permutation(0, 1, 2, 3, 4)\n"
     "    swap = Permutation(0, 1)",
     "0..4 slide=(0,1,2,3,4) swap=(0,1)"},
    {"",
     "from sympy.combinatorics import Permutation\n"
     "class Board:\n"
     "    def __init__(self):\n"
     "        self.gens = [Permutation([1, 2, 3, 4, 0])]\n"
     "    def extend(self):\n"
     "        self.gens.append(Permutation([1, 0, 2, 3, 4]))",
     "6:9: 'self.gens' may be changed by this"},
    {"",
     "from sympy.combinatorics import Permutation\n"
     "class Board:\n"
     "    def __init__(self):\n"
     "        self.moves = {}\n"
     "        self.moves[\"a\"] = Permutation([1, 2, 3, 4, 0])\n"
     "        self.moves[\"b\"] = Permutation([1, 0, 2, 3, 4])",
     "5:9: 'self.moves' may be changed by this"},
    {"",
     "from sympy.combinatorics import Permutation\n"
     "class A:\n"
     "    def __init__(self):\n"
     "        self.r = Permutation([1, 2, 0])\n"
     "class B:\n"
     "    def __init__(self):\n"
     "        self.s = Permutation([1, 0, 2,3])",
     "0..3 r=(0,1,2) s=(0,1) ? 6:5: this holds permutations too, which may"},
    {"",
     "from sympy.combinatorics import Permutation\n"
     "def moves():\n"
     "    return [Permutation([1, 2, 3, 4, 0]), Permutation([1, 0, 2, 3, 4])]",
     "0..4 (0,1,2,3,4) (0,1)"},
    /* Rows that may be cycles */
    {"",
     "1 2,3 4\n"
     "1 3,2 4",
     "1..4 () (2,3) ? 1:1: this row has both spaces and"},
    {"", "1,2,3 4,5,6", "1..6 () ? 1:1: this row has both spaces and"},
    {"",
     "a = 1 2 3,4 5 6\n"
     "b = 1 4,2 5,3 6",
     "1..6 a=() b=(2,4,5,3) ? 1:5: this row has both spaces and"},
    {"", "(1 2 3,4 5 6)", "1:8: this cycle has both commas and"},
    {"", "1 2 3 4", "1..4 () ? 1:1: this row is taken as an"},
    /* Magma's # and Mathematica's */
    {"",
     "G := PermutationGroup<6 | (1,2,3)(4,5,6), (1,4)(2,6)(3,5)>;\n"
     "if #G eq 6 then print \"ok\"; end if;\n"
     "for i in [1..#G] do print i; end for;\n"
     "assert #G eq 6;\n"
     "#G;\n"
     "n := # G;\n"
     "print \"order\", #G, #Classes(G);\n"
     "x := (#G + 1) div 2;",
     "1..6 (1,2,3)(4,5,6) (1,4)(2,6)(3,5)"},
    {"",
     "S := Sym(5);\n"
     "gens := [S!(1,2,3,4,5)];\n"
     "#gens; Append(~gens, S!(1,2));\n"
     "G := sub<S | gens>;",
     "3:16: 'gens' may be changed by this"},
    {"",
     "# generators of S5 (see the paper)\n"
     "G := PermutationGroup<5 | (1,2,3,4,5), # a 5-cycle\n"
     "  (1,2)>; # done; really",
     "1..5 (1,2,3,4,5) (1,2)"},
    {"",
     "G := PermutationGroup<5 | (1,2,3,4,5), (1,2)>;\n"
     "print #G; H := Stabilizer(G, 1);",
     "1..5 (1,2,3,4,5) (1,2) ? 2:11: this may make another group, by"},
    {"",
     "> G := PermutationGroup<5 | (1,2,3,4,5), (1,2)>;\n"
     "> #G;\n"
     "120\n"
     "> Factorization(#G);\n"
     "[ <2, 3>, <3, 1>, <5, 1> ]",
     "1..5 (1,2,3,4,5) (1,2)"},
    {"",
     "G := PermutationGroup<5 | (1,2,3,4,5)>;\n"
     "#G; G := PermutationGroup<5 | (1,2,3,4,5), (1,2)>;",
     "2:10: this is a second group, after"},
    {"",
     "S := SymmetricGroup(5);\n"
     "gens := [S | (1,2,3,4,5)];\n"
     "print #gens; Append(~gens, S!(1,2));",
     "3:22: 'gens' may be changed by this"},
    {"",
     "S := Sym(5);\n"
     "a := S!(1,2,3,4,5);\n"
     "print #[a]; b := S!(1,2);",
     "1..5 a=(1,2,3,4,5) b=(1,2)"},
    {"", "n := #[1,2,3]; G := PermutationGroup<5 | (1,2,3,4,5), (1,2)>;", "1..5 (1,2,3,4,5) (1,2)"},
    {"", "print #\"abc\"; G := PermutationGroup<5 | (1,2,3,4,5), (1,2)>;",
     "1..5 (1,2,3,4,5) (1,2)"},
    {"",
     "G := PermutationGroup<5 | (1,2,3,4,5), \n"
     " #(1,2),\n"
     " (1,2,3)>;",
     "1..5 (1,2,3,4,5) (1,2,3)"},
    {"",
     "G := PermutationGroup<5 | (1,2,3,4,5), (1,2)>;\n"
     "if #G eq 120 then n := 1; end if;\n"
     "print #G; # that is all",
     "1..5 (1,2,3,4,5) (1,2)"},
    {"",
     "g = PermutationGroup[{Cycles[{{1,2,3}}], Cycles[{{1,2}}]}];\n"
     "odd = Select[Range[5], # > 1 &]",
     "1..3 (1,2,3) (1,2)"},
    {"",
     "G := PermutationGroup<5 | (1,2,3,4,5), (1,2)>;\n"
     "# H := Stabilizer(G, 1); K := Centre(G);",
     "1..5 (1,2,3,4,5) (1,2)"},
    {"", "# gens:\n# (optional\nG := PermutationGroup<3 | (1,2,3)>;", "1..3 (1,2,3)"},
    /* Decimals beside the generators */
    {"", "{\"weights\": [0.5, 0.25, 0.25], \"tol\": 1e-9, \"generators\": [[1,2,0],[1,0,2]]}",
     "0..2 (0,1,2) (0,1)"},
    {"",
     "import numpy as np\n"
     "p = 0.5\n"
     "eps = 1e-6\n"
     "scale = -2.5e3\n"
     "w = np.array([0.1, 0.2, .7])\n"
     "pos = [(0.0, 1.0), (1.0, 0.0), (0.5, -0.5)]\n"
     "a = [1, 2, 3, 0]\n"
     "b = [0, 3, 2, 1]",
     "0..3 a=(0,1,2,3) b=(1,3)"},
    {"",
     "weights = [0.5, 1, 2]\n"
     "a = [1, 2, 3, 0]\n"
     "b = [0, 3, 2, 1]",
     "0..3 a=(0,1,2,3) b=(1,3) ? 1:1: 'weights' is taken as data, and"},
    {"",
     "a = [1, 2.3, 0]\n"
     "b = [0, 3, 2, 1]",
     "0..3 b=(1,3) ? 1:1: 'a' is taken as data, and"},
    {"", "w := [0.25, 0.75];; a := (1,2,3,4);; b := (1,3);;", "1..4 a=(1,2,3,4) b=(1,3)"},
    {"",
     "a = [1.0, 2.0, 3.0, 0.0]\n"
     "b = [0, 3, 2, 1]\n"
     "c = 0.5 * 3",
     "0..3 a=(0,1,2,3) b=(1,3)"},
    {"", "a := (1,2,3); b := (1.5,2);", "1:21: expected a point (a whole number)"},
    {"",
     "a = (1,2,3)\n"
     "b = (1.2)",
     "2:6: expected a point (a whole number)"},
    {"",
     "levels = [0.0, 0.5, 1.0]\n"
     "a = [1, 2, 0]\n"
     "b = [0, 2, 1]",
     "0..2 a=(0,1,2) b=(1,2)"},
    {"", "scale = [1.5, 2, 2.5, 3]\na = [1, 2, 3, 0]", "0..3 a=(0,1,2,3)"},
    /* A name that is defined twice */
    {"G",
     "G = PermutationGroup([(1,2,3,4,5)])\n"
     "G = PermutationGroup([(1,2,3)])",
     "1..3 (1,2,3) ? 2:1: 'G' is something else on line"},
    {"gens",
     "gens := [(1,2,3,4,5)];\n"
     "gens := [(1,2,3)];",
     "1..3 (1,2,3) ? 2:1: 'gens' is something else on line"},
    {"G", "G := Group((1,2,3)); G := Group((1,2,3));", "1..3 (1,2,3)"},
    {"G", "G := SymmetricGroup(5); Size(G); G := Group((1,2,3));",
     "1..3 (1,2,3) ? 1:34: 'G' is something else on line"},
    {"G",
     "gap> G := Group((1,2,3,4));;\n"
     "gap> G := Group((1,2,3));;",
     "1..3 (1,2,3) ? 2:6: 'G' is something else on line"},
    {"a b",
     "a = (1,2,3)\n"
     "b = (1,2)\n"
     "a = (4,5)",
     "1..5 a=(4,5) b=(1,2) ? 3:1: 'a' is something else on line"},
    {"G",
     "from sympy.combinatorics import *\n"
     "def f():\n"
     "    G = PermutationGroup(Permutation(0,1,2))\n"
     "def g():\n"
     "    G = PermutationGroup(Permutation(0,1))",
     "0..1 (0,1) ? 5:5: 'G' is something else on line"},
    {"r",
     "name,a,b,c\n"
     "r,2,3,1\n"
     "r,2,1,3",
     "1..3 r=(1,2) ? 3:1: 'r' is something else on line"},
    /* Python's // */
    {"",
     "from sympy.combinatorics import *\n"
     "gens = [Permutation([1,2,3,4,0])]\n"
     "half = 5 // 2; gens.append(Permutation([1,0,2,3,4]))\n"
     "G = PermutationGroup(gens)",
     "3:16: 'gens' may be changed by this"},
    {"",
     "G = PermutationGroup([(1,2,3,4),(1,3)])\n"
     "k = G.order()//2\n"
     "for i in range(G.order() // 4):\n"
     "    print(i)\n"
     "k //= 2\n"
     "print([x // 2 for x in range(4)])",
     "1..4 (1,2,3,4) (1,3)"},
    {"",
     "// generators\n"
     "a = [1,2,3,0] // rotation\n"
     "b = [0,3,2,1] // flip (a mirror)",
     "0..3 a=(0,1,2,3) b=(1,3)"},
    {"",
     "from sympy.combinatorics import *\n"
     "r = Permutation([1,2,3,4,5,0])\n"
     "k = 6 // 2\n"
     "G = PermutationGroup(r ** k)",
     "3:7: '//' is not an operation that"},
    {"",
     "k = 6 // 2\n"
     "a = (1,2,3,4,5,6)\n"
     "gens = [a^k]",
     "1:7: '//' is not an operation that"},
    {"",
     "from sympy.combinatorics import *\n"
     "r = Permutation([1,2,3,4,5,0])\n"
     "k = r.order() // k0; s = Permutation([1,0,2,3,4,5])",
     "0..5 r=(0,1,2,3,4,5) s=(0,1)"},
    {"",
     "from sympy.combinatorics import *\n"
     "G = PermutationGroup(Permutation([1,2,3,0]))\n"
     "m = (G.order()\n"
     "     // 2)\n"
     "if G.order() // 2 == 2:\n"
     "    print(\"x\")",
     "0..3 (0,1,2,3)"},
    {"",
     "x = [8 // 2, 3]\n"
     "gens = [[1,2,3,0],[0,3,2,1]]",
     "0..3 (0,1,2,3) (1,3)"},
    {"",
     "using Oscar\n"
     "G = @permutation_group(4, (1,2,3,4), (1,3))\n"
     "println(order(G) // 2)",
     "1..4 (1,2,3,4) (1,3)"},
    {"",
     "const n = 4; // size\n"
     "const gens = [[1,2,3,0], // turn\n"
     "  [0,3,2,1]];",
     "0..3 (0,1,2,3) (1,3)"},
    /* Missing cells */
    {"",
     "name,a,b,c,d\n"
     "turn,,3,4,1\n"
     "flip,1,4,3,2",
     "2:6: expected an image (a whole number)"},
    {"",
     "name,a,b,c,d\n"
     "turn,2,3,4,\n"
     "flip,1,4,3,2",
     "2:12: expected an image (a whole number)"},
    {"",
     "a,b,c,d\n"
     "NULL,3,4,1\n"
     "1,4,3,2",
     "2:1: expected an image (a whole number)"},
    {"",
     "name,a,b,c,d\n"
     "turn,x,1,2,3\n"
     "flip,1,4,3,2",
     "2:6: expected an image (a whole number)"},
    {"",
     "turn,N/A,N/A,N/A,1\n"
     "flip,1,4,3,2",
     "1:6: expected an image (a whole number)"},
    {"",
     "name,a,b,c,d\n"
     "turn,2,3,1\n"
     "flip,1,4,3,2",
     "2:6: this row has 3 numbers, but"},
    {"",
     "?,3,4,1\n"
     "1,4,3,2",
     "1:1: expected an image (a whole number)"},
    {"",
     "name,a,b,c,d\n"
     "turn,N/A,N/A,N/A,N/A\n"
     "flip,1,4,3,2",
     "2:1: this row does not hold one"},
    {"",
     "name,perm\n"
     "turn,N/A\n"
     "flip,\"(1,2)\"",
     "2:1: this row does not hold one"},
    {"",
     "0,1,2,3,4\n"
     "turn,2,3,4,1\n"
     "flip,1,4,3,2",
     "1..4 turn=(1,2,3,4) flip=(2,4)"},
    {"",
     "name,a,b,c,d\n"
     "turn,1,2,3,N/A\n"
     "flip,1,4,3,2",
     "2:12: expected an image (a whole number)"},
    /* A slip in what is not used does no harm */
    {"flip", "name,a,b,c,d\nturn,2,1,3,\nflip,1,4,3,2", "1..4 flip=(2,4)"},
    {"turn", "name,a,b,c,d\nturn,2,1,3,\nflip,1,4,3,2", "2:12: expected an image"},
    {"",
     "from sympy.combinatorics import *\nG = PermutationGroup(Permutation(0, 1, 2)) // "
     "result:\nG.order()",
     "0..2 (0,1,2)"},
    /* Permutations in an inner list */
    {"",
     "from sympy.combinatorics import *\n"
     "p = Permutation(0,1,2)\n"
     "q = Permutation(2,3)\n"
     "G = PermutationGroup([[p, q]])",
     "0..3 (0,1,3,2) ? 4:23: this inner list is taken as"},
    {"",
     "a = (1 2 3)\n"
     "b = (4 5)\n"
     "gens = [[a, b]]",
     "1..5 (1,2,3)(4,5) ? 3:9: this inner list is taken as"},
    {"", "G = PermutationGroup([[(1,2,3),(4,5)]])", "1..5 (1,2,3)(4,5)"},
    {"",
     "a = PermutationGroupElement(\"(1,2)\"); b = PermutationGroupElement(\"(3,4)\")\n"
     "G = PermutationGroup([[a, b]])",
     "1..4 (1,2)(3,4) ? 2:23: this inner list is taken as"},
    {"",
     "from sympy.combinatorics import *\n"
     "p = Permutation(0,1,2)\n"
     "q = Permutation(2,3)\n"
     "moves = {\"top\": [p, q], \"side\": [q]}",
     "0..3 top=(0,1,3,2) side=(2,3) ? 4:17: this inner list is taken as"},
    {"",
     "a := Sym(4)!(1,2); b := Sym(4)!(3,4);\n"
     "G := sub<Sym(4) | [[a, b]]>;",
     "1..4 (1,2)(3,4) ? 2:20: this inner list is taken as"},
    {"",
     "from sympy.combinatorics import *\n"
     "p = Permutation(0,1,2)\n"
     "q = Permutation(2,3)\n"
     "L = [p, q]\n"
     "gens = [L]",
     "0..3 L=(0,1,3,2) ? 4:5: this inner list is taken as"},
    /* Groups made by a function that is not known */
    {"",
     "G = PermutationGroup([(1,2,3,4),(1,2)])\n"
     "H = my_table(G)",
     "1..4 (1,2,3,4) (1,2) ? 2:5: this may make another group, by"},
    {"", "G := Group((1,2,3,4),(1,2)); H := NormalSubgroups(G); K := H[2];",
     "1..4 (1,2,3,4) (1,2) ? 1:35: this may make another group, by"},
    {"", "G := Group((1,2,3,4),(1,2)); H := First(AllSubgroups(G), h -> Size(h) = 8);",
     "1..4 (1,2,3,4) (1,2) ? 1:35: this may make another group, by"},
    {"",
     "G := Group((1,2,3,4),(1,2)); n := Size(G); o := Orbits(G); t := IsTransitive(G); c := "
     "NrConjugacyClasses(G); Print(Size(Centre(G)));",
     "1..4 (1,2,3,4) (1,2)"},
    {"", "G := Group((1,2,3,4),(1,2)); AutomorphismGroup(G);",
     "1..4 (1,2,3,4) (1,2) ? 1:30: this may make another group, by"},
    {"", "gens := [(1,2,3,4),(1,2)]; H := SubgroupOfOrder(Group(gens), 4);",
     "1..4 (1,2,3,4) (1,2) ? 1:33: this may make another group, by"},
    {"",
     "from sympy.combinatorics import *\n"
     "G = PermutationGroup(Permutation(0,1,2,3), Permutation(0,1))\n"
     "n = G.order(); d = G.degree; ab = G.is_abelian; o = G.orbits(); e = list(G.generate()); r = "
     "G.random()\n"
     "print(n)",
     "0..3 (0,1,2,3) (0,1)"},
    {"",
     "gap> G := Group((1,2,3,4),(1,2));;\n"
     "gap> A := AutomorphismGroup(G);\n"
     "<group of size 24 with 4 generators>",
     "1..4 (1,2,3,4) (1,2) ? 2:11: this may make another group, by"},
    {"",
     "g = PermutationGroup[{Cycles[{{1,2,3}}]}];\n"
     "h = SubgroupOfOrder[g, 3];",
     "1..3 (1,2,3) ? 2:5: this may make another group, by"},
    {"", "G := Group((1,2,3,4),(1,2)); SubgroupOfOrder(G, 2);",
     "1..4 (1,2,3,4) (1,2) ? 1:30: this may make another group, by"},
    {"",
     "G := PermutationGroup<4|(1,2,3,4),(1,2)>; H := Subgroups(G : OrderEqual := 8)[1]`subgroup;",
     "1..4 (1,2,3,4) (1,2) ? 1:48: this may make another group, by"},
    {"",
     "G := PermutationGroup<4|(1,2,3,4),(1,2)>; n := #G; x := G.1*G.2; c := Classes(G); r := "
     "Random(G); k := Order(Centre(G));",
     "1..4 (1,2,3,4) (1,2)"},
    {"",
     "from sympy.combinatorics import *\n"
     "G = PermutationGroup(Permutation(0,1,2,3), Permutation(0,1))\n"
     "even = [g for g in G.elements if g.is_even]\n"
     "k = math.isqrt(G.order())\n"
     "H = G.centralizer(even[1])",
     "0..3 (0,1,2,3) (0,1) ? 5:1: this may make another group, by"},
    {"", "G := PermutationGroup<4|(1,2,3,4),(1,2)>; ok, H := HasComplement(G, Socle(G));",
     "1..4 (1,2,3,4) (1,2) ? 1:52: this may make another group, by"},
};

START_TEST(reads_cases) {
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_case(cases[i]);
}
END_TEST

void add_pitfall_tests(Suite *suite) {
    tcase_add_test(add_case(suite, "pitfalls"), reads_cases);
}
