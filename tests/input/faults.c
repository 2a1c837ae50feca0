/* What is malformed, ambiguous or not supported gets its line, column and cause. */
#include "suite.h"

#include <string.h>

static const Example examples[] = {
    /* Malformed */
    {"", "1:1: there are no generators"},
    {"# nothing\n", "1:1: there are no generators"},
    {"(1,2,1)", "1:6: point 1 is in this cycle twice"},
    {"(1,2)(2,3)", "1:7: point 2 is in two cycles"},
    {"PermutationGroup([[(1,2),(2,3)]])", "1:26: point 2 is in two cycles"},
    {"a = (1,2\nb = (3,4)", "1:5: this '(' is not closed"},
    {"Group((1,2), (3,4);", "1:6: this '(' is not closed"},
    {"[(1,2),", "1:1: this '[' is not closed"},
    {"(1,2))", "1:6: expected the end of the line"},
    {"(1,,2)", "1:4: expected a point"},
    {"(1,2 3)", "1:6: this cycle has both commas and spaces"},
    {"(1,-2)", "1:4: expected a point"},
    {"(-1,2)", "1:3: expected a point, but found a negative number"},
    {"(1.5,2)", "1:2: expected a point"},
    {"(a,b,c)", "1:2: 'a' is not defined"},
    {"σ = (1 2) ∘ (2 3)",
     "1:11: expected the end of the line, ',' or ';', but found the character U+2218"},
    {"My group\n(1,2)", "1:1: this line is text, not a permutation"},
    {"Group((1,2));\nrubbish", "2:1: 'rubbish' is not defined"},
    {"Group(a, b);", "1:7: 'a' is not defined"},
    {"(1,2) /* and", "1:7: this comment is never closed"},
    {"PermutationGroup(['(1,2)])", "1:19: expected a permutation"},
    {"PermutationGroup(['(1,2) x'])", "1:26: expected a cycle or the closing"},
    {"1 2 2", "1:5: 2 is in this image list twice"},
    {"[1, 2, 5]", "1:8: this image is out of range"},
    {"2 1 3\n2 1", "2:1: this row has 2 numbers, but the one on line 1 has 3"},
    {"2 1 x", "1:5: expected an image"},
    {"a = (1,2)\na = (2,3)", "2:1: this name is defined twice"},
    {"Group((0,1));", "1:8: there is no point 0, since GAP"},
    {">>> Permutation([2, 1, 3])", "1:17: this image list has no 0, but SymPy"},
    {"PermutationGroup<3 | (1,2), (1,4)>;", "1:29: point 4 is beyond the stated degree, 3"},
    {"G<a> := PermutationGroup<3 | (1,2), (1,3)>;", "1:3: there are 1 names here for 2"},
    {"PermList([2,1], 2, 3)", "1:1: 'PermList' takes 1 argument"},
    {"12 1 3 1\n2\n1\n", "3:2: the header promises 3 images, but after 2"},
    {"12 1 2 1\n2\n1\n3\n", "4:1: expected no more images"},
    {"(0 1)\n1 orbit; grpsize=6; 2 gens", "2:21: nauty found 2 generators, but this file shows 1"},
    /* Ambiguous */
    {"2,3,1\n#N/A,1,2", "2:1: #N/A is a spreadsheet's error value"},
    {"2\t1\t#REF!\n", "1:5: #REF! is a spreadsheet's error value"},
    {"(123)(45)", "1:1: a cycle such as (123) has one point"},
    {"(1 2)\n  (3 4)", "2:3: this line could continue"},
    {"(1,2)\n(3,4);", "2:1: this line could continue"},
    {"a =\n(1,2)\n(3,4)", "3:1: this line could continue"},
    {"( 1, 2)( 3, 4)( 5, 6)( 7, 8)( 9,10)(11,12)(13,14)(15,16)(17,18)(19,20)(21,22)\n"
     "(23,24)",
     "2:1: this line could continue"},
    {"1 2 0\n2 3 1", "2:1: this image list has no 0, but a 0 elsewhere"},
    {"Permutation([(1, 2), (3, 4)])", "1:1: this could be Sage"},
    {"Permutation((1, 0, 2))", "1:13: SymPy reads a tuple as an image list"},
    {"G := Group((1,2));\nH := Group((2,3));",
     "2:6: this is a second group, after the one on line 1"},
    {"Group((1,2))\n(3,4)", "2:1: this is outside the group on line 1"},
    {"[(1,2),(3,4)]\n[(1,3)]", "2:1: it is not clear how this goes with the list on line 1"},
    {"n = 8\n(1,2)", "1:1: 'n' is a number, not a permutation"},
    {"a = \"2 1 3\"\n(1,2)", "1:5: '\"2 1 3\"' is a string"},
    {"Group((1,2,3)^2^2);", "1:16: a power of a power is ambiguous"},
    {"1 orbit; grpsize=1\n1 orbit; grpsize=1", "2:1: this is a second run of nauty"},
    /* Not supported */
    {"SymmetricGroup(5)",
     "1:1: this names a group without giving its generators; for the symmetric group, use -n 5"},
    {"G := AlternatingGroup(5);", "1:6: 'AlternatingGroup' names a group"},
    {"gap> G := MathieuGroup(11);;\ngap> Random(G);\n(1,2)",
     "1:11: 'MathieuGroup' is not a function"},
    {"a := (1,2);\nb := Random(G);", "2:6: 'Random' is not a function"},
    {"Cycles[{{1,2}}]\nCycels[{{2,3}}]", "2:1: 'Cycels' is not a function"},
    {"G := Group((1,2,3));\nG := Centre(G);", "2:6: 'Centre' is not a function"},
    {"gens := [(1,2)];\nAdd(gens, (2,3));\nGroup(gens);", "2:5: 'gens' may be changed"},
    {"gens = [Permutation(0, 1)]\ngens.append(Permutation(1, 2))", "2:1: 'gens' may be changed"},
    {"a = Permutation(0, 1)\na *= Permutation(1, 2)\nPermutationGroup(a)",
     "2:1: 'a' may be changed"},
    {"for i in [1..3] do", "1:1: 'for' starts code"},
    {"G := Group((1,2));\nif x then G := Group((2,3)); fi;",
     "2:11: 'G' is set in a loop, a branch or a function"},
    {"Group(PermList([2..3]));", "1:18: '..' is not understood"},
    {"Group([[0,1],[1,0]]);", "1:7: in GAP a list is not a permutation, and matrices"},
    {"[[[0,1],[1,0]], [[1,1],[0,1]]]", "1:2: a list of lists is not a permutation, and matrices"},
    {"0 1 0\n0 0 1\n1 0 0",
     "1:5: 0 is in this image list twice; it must hold each of 0 to 2 once (matrices"},
    {"MatrixGroup<2, GF(3) | [1,1,0,1]>", "1:1: 'MatrixGroup' is for matrices"},
    {"matrix field=2 rows=2 cols=2\n01\n10", "1:1: this is the header of a MeatAxe matrix"},
    {" 1     2     2     2\n01\n10", "1:2: this is the header of a MeatAxe matrix"},
    {"PermutationGroup([(1,2)], domain=[2,1])", "1:35: a domain must be 1, 2, 3"},
    /* Too large */
    {"(1,4097)", "1:4: this point is too large"},
    {"(0,4096)", "1:4: counting from 0, this makes 4097 points"},
    {"(1,18446744073709551618)", "1:4: this point is too large"},
    {"(1,4294967298)", "1:4: this point is too large"},
    {"Permutation(0, 1, size=1000000000)", "1:24: this degree is too large"},
    {"sub<Sym(5000) | (1,2)>", "1:5: this degree is too large"},
    {"12 1 99999999999 1\n1", "1:6: the degree is 99999999999"},
    {"12 1 2 99999999999\n1 2", "2:4: the header promises"},
};

START_TEST(refuses_examples) {
    for (size_t i = 0; i < COUNT_OF(examples); i++)
        assert_outcome(reading_of(examples[i].text, strlen(examples[i].text), -1), examples[i]);
}
END_TEST

void add_fault_tests(Suite *suite) {
    tcase_add_test(add_case(suite, "faults"), refuses_examples);
}
