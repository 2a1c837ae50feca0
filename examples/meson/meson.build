project('augment', 'c')

shufgen = find_program('shufgen', native: true, version: '>=1.0')

square = custom_target('square',
  input: 'square.txt',
  output: ['square.c', 'square.h'],
  command: [shufgen, '--generators', '@INPUT@', '-o', '@OUTPUT0@', '--header', '@OUTPUT1@'])

executable('augment', 'augment.c', square)
