#include "formats/graph/support/graph_cases.h"

#define CHECK(...) CHECK_GRAPH_CASES(anneal_graph_read, __VA_ARGS__)

START_TEST(dimacs) {
    CHECK({"c a, b\np edge 4 2\nc\ne 1 2\nE 2 3\n", "1 2 3 4 | 1-2 2-3"},
          {"p col 2 2\ne 1 2\ne 2 1\n", "1 2 | 1-2"}, {"p edge 2 2\ne 1 2\n", "1 2 | 1-2 warned"},
          {"p sp 2 2\nn 2 5\na 1 2 3\na 2 1 3\n", "1 2*5 | 1>2:3 2>1:3"},
          {"p td 3 1\n1 3\n", "1 2 3 | 1-3"}, {"p edge 0 0\n", "|"},
          {"p edge 3 3\ne 1 2\n", "!cut short"}, {"p edge 3 1\ne 0 2\n", "!f:2: "},
          {"p edge 90000000 0\n", "!more than the file can hold"},
          {"p edge 2 1\nn 1 -3\n", "!f:2: the vertex's weight is negative"},
          {"p cnf 3 1\n1 -2 0\n", "!not a plain graph"});
}
END_TEST

START_TEST(gset_and_matrix_market) {
    CHECK({"4 2\n1 2 -1\n2 3 2,5\n", "1 2 3 4 | 1-2:-1 2-3:2.5"},
          {"3 2\n0 1 1\n1 2 1\n", "0 1 2 | 0-1 1-2"},
          {"3 5\n1 2\n1 3\n2 3\n1 2\n3 3\n", "1 2 3 | 1-2 1-3 2-3 1-2 3-3"},
          {"4 3\n1 2 1\n2 3 1\n", "!promises 3 edges"},
          {"4 2\n1 2 1\n2 3\n", "!f:3: the weight is missing"}, {"4 2\n1 2 1\n2 5 1\n", "!f:3: "},
          {"3 2\n1 2 1e300\n2 3 1e300\n", "!overflow"}, {"3 900000000\n1 2 1\n", "!header"},
          {"%%MatrixMarket matrix coordinate pattern symmetric\n3 3 1\n2 1\n", "1 2 3 | 2-1"},
          {"%%MatrixMarket matrix coordinate real general\n2 2 2\n2 1 3\n1 2 4\n",
           "1 2 | 2>1:3 1>2:4"},
          {"%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n2 1 3\n1 1 4\n",
           "1 2 | 2-1:3 1-1:4 1-2:3", .quadratic = true});
}
END_TEST

START_TEST(metis) {
    CHECK({"% c\n4 2\n3\n\n1 4\n3\n", "1 2 3 4 | 1-3 3-4"}, {"4 2\n2\n1 3\n2", "1 2 3 4 | 1-2 2-3"},
          {"3 2\n\n2\n\n1 3\n\n2\n", "1 2 3 | 1-2 2-3"},
          {"3 2 011\n5 2 7\n1 1 7 3 2\n2 2 2\n", "1*5 2 3*2 | 1-2:7 2-3:2"},
          {"2 1 10\n5 2\n6 1\n", "1*5 2*6 | 1-2"},
          {"4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", "1 2 3 4 | 1-2 1-3 1-4 2-3 2-4 3-4"},
          {"3 2\n2\n1 3\n1\n", "!f:2: an edge of vertex 1 is not listed alike"},
          {"5 4\n2\n1 3\n2 4 \n      ", "!cut short"});
}
END_TEST

START_TEST(asks_when_two_formats_fit) {
    const char *ring = "3 3\n2 3\n1 3\n1 2\n";
    CHECK({ring, "!--format metis, gset or edges"}, {ring, "1 2 3 | 1-2 1-3 2-3", "metis"},
          {ring, "1 2 3 | 2-3 1-3 1-2", "gset"}, {ring, "1 2 3 | 3-3 2-3 1-3 1-2", "edges"},
          {"4 2\n1 2\n2 3\n", "!--format gset or edges"});
}
END_TEST

START_TEST(lists_of_edges) {
    CHECK(
        {"2 3\n1 2\n", "1 2 3 | 2-3 1-2"}, {"10 0 2\n7 10 3\n", "0 7 10 | 10-0:2 7-10:3"},
        {"007 7\n", "007 7 | 007-7"},
        {"b a 2 # c\na \"c d\"\nlone\n", "b a c d lone | b-a:2 a-c d"},
        {"1 2\n2 1\n", "1 2 | 1-2 2-1 warned"},
        {"1 2\n2 1\n", "1 2 | 1>2 2>1", .flags = ANNEAL_GRAPH_DIRECTED},
        {"1 2 5 1999\n2 3 6 2001\n", "1 2 3 | 1-2:5 2-3:6 warned"},
        {"a b {'weight': 2.5, 'w': 3}\nb c {}\n", "a b c | a-b:2.5 b-c"},
        {"0 1 {'weight': 2, 'w': 3}\n1 2 {'weight': 2, 'w': 4}\n", "0 1 2 | 0-1:3 1-2:4",
         .edge_weight = "w"},
        {"a b 2\n", "a b | a-b", .edge_weight = ""},
        {"a b 2\n", "!no edge attribute 'cost'; the file has only 'weight'", .edge_weight = "cost"},
        {"1 2 3\n2 3 x\n", "!f:2: "}, {"1 2 3\n2 3 nan\n", "!f:2: "}, {"\n# nothing\n", "!empty"});
}
END_TEST

START_TEST(tables) {
    CHECK({"Target;Source;Weight\nb;a;1,5\n", "a b | a-b:1.5"},
          {"my graph\nfrom to\n1 2\n2 3\n", "1 2 3 | 1-2 2-3"},
          {"x y cost\na b 2\nb c 3\n", "a b c | a-b:2 b-c:3"},
          {"New York\tBoston\t3\nBoston\tSalem\t1\n",
           "New York Boston Salem | New York-Boston:3 Boston-Salem"},
          {"target,weight\na,2\n", "!no column 'source'"},
          {"name,x,y\na,1,2\n", "!no column 'source'"}, {"1,2,5\n2,3,6\n", "1 2 3 | 1-2:5 2-3:6"},
          {"a,b\nb,c\n", "a b c | a-b b-c"},
          {"Source,Target,Type,Id\na,b,Directed,0\n", "a b | a>b"},
          {"u,v,km,note\na,b,2,x\n", "a b | a-b:2 warned"},
          {"km,min,u,v\n2,3,a,b\n", "a b | a-b warned"}, {"id,key,u,v\n2,3,a,b\n", "a b | a-b"},
          {"u,v,km\na,b,2x\nb,c,1\n", "!f:2: "},
          {"u,v\nRome,Oslo\nROME,Oslo\n", "Rome Oslo ROME | Rome-Oslo ROME-Oslo warned"},
          {"u,v\nRome,rome\n", "Rome rome | Rome-rome warned"}, {"u,v\na,A\n", "a A | a-A"},
          {",u,v\n0,a,b\n1,b,c\n2,c,a\n", "a b c | a-b b-c c-a"},
          {"u,v,km,min\na,b,2,3\n", "a b | a-b:3", .edge_weight = "min"},
          {"u,v,km\na,b,2\n", "!no column 'cost'; the table has 'u', 'v', 'km'",
           .edge_weight = "cost"},
          {"u,v,weight\na,b,2\nb,c,\n", "!f:3: "},
          {",a,b,c\na,0,2,\nb,2,0,1\nc,,1,0\n", "a b c | a-b:2 b-c"},
          {"0 1 0\n0 0 2\n3 0 0\n", "1 2 3 | 3>1:3 1>2 2>3:2"},
          {",b,a\na,2,0\nb,0,3\n", "a b | b>a:3 a>b:2"},
          {",a,b\na,0,1\nb,1,0\nc,1,1\n", "!must be square"},
          {"from,to\na,b\nc,\n", "a b c | a-b warned"},
          {"1 2\n2 -3\n", "1 2 | 1-1 2-1:2 1-2:2 2-2:-3", "matrix", .quadratic = true});
}
END_TEST

START_TEST(hcp_and_quadratic_models) {
    CHECK({"DIMENSION : 3\nEDGE_DATA_SECTION\n1 2\n2 3\n-1\nFIXED_EDGES :\n1 2\n-1\nEOF\n",
           "1 2 3 | 1-2 2-3 fixed 1-2"},
          {"dimension: 3\nedge_data_format: adj_list\nedge_data_section\n1 2 3 -1\n2 3 -1\n-1\n",
           "1 2 3 | 1-2 1-3 2-3"},
          {"DIMENSION: 3\nEDGE_DATA_SECTION\n1 2\n", "!cut short"}, {"TYPE: TSP\n", "!only HCP"},
          {"c x\np qubo 0 8 2 1\n5 5 2\n0 0 -1\nc y\n0 5 3\n", "0 5 | 5-5:2 0-0:-1 0-5:3"},
          {"p qubo 0 8 2 1\n5 5 2.000000\n0 0 -1.00000\n", "!cut short"},
          {"# vartype=SPIN\n0 0 2\n0 1 -1\n", "0 1 | 0-0:2 0-1:-1 spins", .quadratic = true},
          {"# vartype=BINARY\n0 1 2\n", "!not declared as spins", .flags = ANNEAL_GRAPH_SPINS});
}
END_TEST

TEST_SUITE("reading graphs", dimacs, gset_and_matrix_market, metis, asks_when_two_formats_fit,
           lists_of_edges, tables, hcp_and_quadratic_models)
