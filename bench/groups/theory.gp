# The paper's four plots. Arguments: the output of `shufgen theory`, and a folder for the pictures.
data = ARG1
picture(name) = ARG2 . "/" . name . ".svg"

set terminal svg size 440,300 font "sans-serif,12" background "white"
set datafile separator ","
set border 3 linecolor "#555555"
set tics nomirror
set grid ytics linecolor "#dddddd" dashtype 1
set xlabel "n"
set yrange [0:]
unset key
set style line 1 linecolor "#1f5fa8" linewidth 2 pointtype 7 pointsize 0.4
set style line 2 linecolor "#c8551b" linewidth 2 dashtype 2

set output picture("fewer-rounds")
set title "Fewer rounds than Fisher-Yates"
set ylabel "%"
plot data using "n":"fewer_rounds_percent" with lines linestyle 1

set output picture("speed-up")
set title "Speed-up at an equal clock rate"
plot data using "n":"speedup_percent" with lines linestyle 1

set output picture("least-generators")
set title "Fewest generators for √n ln n rounds"
set ylabel "generators"
plot [2:20] data using "n":"min_generators" with linespoints linestyle 1

set output picture("least-generators-estimate")
set title "The bound and its estimate"
set logscale y
set yrange [1:]
set key left top reverse Left
plot data using "n":"min_generators" with lines linestyle 1 title "exact", \
     data using "n":"min_generators_estimate" with lines linestyle 2 title "exp(√n / 2)"
