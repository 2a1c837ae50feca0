/* Stand-ins for any type of the same size. Unlike integers, they may lie at any address. */
#ifndef ELEMENTS_H
#define ELEMENTS_H

typedef unsigned char bytes1;
typedef struct {
    unsigned char bytes[2];
} bytes2;
typedef struct {
    unsigned char bytes[4];
} bytes4;
typedef struct {
    unsigned char bytes[8];
} bytes8;

#endif
