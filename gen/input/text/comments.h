/* Comments of every notation. They become spaces, so that all else keeps its place. */
#ifndef SHUFGEN_INPUT_TEXT_COMMENTS_H
#define SHUFGEN_INPUT_TEXT_COMMENTS_H

#include "input/text/fault.h"

/* A sign that starts a comment elsewhere, but that the text's language has as an operator. */
typedef enum { NO_OPERATOR, COUNT_OPERATOR /* # */, FLOOR_OPERATOR /* // */ } CommentLikeOperator;

/* Fails on a comment that is never closed, and on a spreadsheet's error value such as #N/A. */
bool blank_comments(char *text, CommentLikeOperator sign, Fault *fault);

#endif
