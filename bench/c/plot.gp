# Arguments: the data (n, then ratios for gcc and clang: one call, and _fill), and the SVG to write.
set terminal svg size 720,400 font "sans-serif,12" background "white"
set output ARG2
set title "Speed of the default C at -O2, for bytes up to n = 256 and 4-byte elements above"
set xlabel "n"
set ylabel "times as fast as the fastest peer"
set logscale x 2
set xtics (2, 4, 8, 16, 32, 64, 256, 1024, "4K" 4096, "64K" 65536, "1M" 1048576)
set yrange [0:*]
set grid
plot ARG1 using 1:2 with linespoints lc rgb "#0072b2" pt 7 ps 0.6 title "one call, gcc", \
     ARG1 using 1:4 with linespoints lc rgb "#0072b2" pt 6 ps 0.6 dt 2 title "one call, clang", \
     ARG1 using 1:3 with linespoints lc rgb "#d55e00" pt 5 ps 0.6 title "fill, gcc", \
     ARG1 using 1:5 with linespoints lc rgb "#d55e00" pt 4 ps 0.6 dt 2 title "fill, clang", \
     1 with lines lc rgb "gray40" notitle
