#!/bin/sh
# Usage: erased.sh FILE TOP
# Measures what the header of a design made with --zeroize promises. It powers the design up with
# every register, memory bit and data input 0, and with others, and resets it: for one clock, and
# for good. It prints each register or memory that still tells the two apart when it should not.
# The eraser's counter is no secret, and runs on. It writes files named erased.* in this folder.
set -eu

netlist=$1
case $1 in *.vhd)
    netlist=erased.v
    ghdl --synth --std=93 --out=verilog "$1" -e "$2" >erased.ghdl 2>erased.log ||
        { cat erased.log; exit 1; }
    # GHDL writes the index into a table of one row as a number of no bits, which is not Verilog.
    sed "s/ 0'b / 1'b0 /" erased.ghdl >$netlist
    ;;
esac
reset=-reset\ rst
grep -q '^..   rst_n ' "$1" && reset=-resetn\ rst_n
ram_clocks=$(sed -n 's/^.. It erases the RAM within \([0-9]*\) clocks.*/\1/p' "$1")

# Only a table keeps its initial value. No input is ever valid, and the sink is never ready.
cat >erased.ys <<END
read_verilog $netlist
hierarchy -top $2
proc; flatten; opt_clean; memory_collect
setattr -unset init w:*
setparam -set INIT 1'bx t:\$mem* r:WR_PORTS>0 %i
memory_unpack; memory_collect
select -set idle i:*_valid i:out_ready
select -set data i:*_data
delete -input @idle; setundef -undriven -zero @idle
delete -input @data
design -save built
END

# compare HOLD CLOCKS WHAT BITS: HOLD is 0 for a reset that lasts. WHAT is a selection.
runs=
compare() {
    for bits in zero "$4"; do
        run=$1.$2.$(echo "$4.$bits" | tr -d ' ')
        cat >>erased.ys <<END
design -load built
setundef -undriven -init -$bits; setundef -params -$bits t:\$mem*
sim -clock clk $reset -rstlen $1 -n $2 -w
dump -o erased.$run $3 w:*erase_q %a %d
END
    done
    runs="$runs $run"
}

for hold in 1 0; do
    for clocks in 2 3 4; do
        compare $hold $clocks a:init one
        compare $hold $clocks a:init 'random 1'
    done
    compare $hold $((hold + ${ram_clocks:-8})) "a:init t:\$mem* r:WR_PORTS>0 %i %u" one
done
yosys -q -s erased.ys

states() {
    awk '$2 == "\\init" { value = $3 } $1 == "wire" && value { print $NF, value; value = "" }
         $1 == "cell" { memory = $3 } $2 == "\\INIT" { print memory, $3 }' "$1" | sort
}

for run in $runs; do
    states "erased.${run%.*}.zero" >erased.zero
    test -s erased.zero
    clocks=${run#*.}
    case $run in 1.*) kind="of one clock" ;; *) kind="that lasts" ;; esac
    states "erased.$run" | diff erased.zero - |
        sed -n "s/^> \\\\*\([^ ]*\).*/\1 is left ${clocks%%.*} clocks into a reset $kind/p"
done | sort -u
