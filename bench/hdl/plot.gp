# Draws hardware-speed.svg from results.csv, in the current folder.
set terminal svg size 900,380 font "sans-serif,12" background "white"
set output "hardware-speed.svg"
set datafile separator ","
set datafile missing "-"
set logscale xy
set xtics (4, 8, 16, 32, 64, 128, 256)
set xrange [3.6:280]
set xlabel "n"
set grid lc rgb "#d0d0d0"
set style data linespoints
set linetype 1 lc rgb "#d55e00" lw 2 pt 5 ps 0.6
set linetype 2 lc rgb "#0072b2" lw 2 pt 7 ps 0.6
set linetype 3 lc rgb "#555555" lw 2 pt 9 ps 0.7
set linetype 4 lc rgb "#009e73" lw 2 pt 13 ps 0.7

designs = "automaton,swaps skip,swaps fisher-yates,swaps chain,parallel"
rows(k) = sprintf("< grep '^%s,' results.csv", word(designs, k))
name(k) = word("automaton skip fisher-yates chain", k)

set multiplot layout 1,2
set title "Millions of permutations a second"
set key bottom left
set yrange [0.3:400]
plot for [k=1:4] rows(k) using 3:10 title name(k)
set title "LUT4s"
unset key
set yrange [20:4000]
plot for [k=1:4] rows(k) using 3:6
unset multiplot
