#include "cases.h"
void add_vectors(Suite *suite) {(void)suite;}
