TEMPLATES += \
	templates/hdl/header.m4 \
	templates/hdl/testbench.m4 \
	templates/verilog/automaton.m4 \
	templates/verilog/banks.m4 \
	templates/verilog/candidates.m4 \
	templates/verilog/dual_port.m4 \
	templates/verilog/file.m4 \
	templates/verilog/levels.m4 \
	templates/verilog/pipeline.m4 \
	templates/verilog/registers.m4 \
	templates/verilog/skip.m4 \
	templates/verilog/source.m4 \
	templates/verilog/testbench.m4 \
	templates/vhdl/automaton.m4 \
	templates/vhdl/banks.m4 \
	templates/vhdl/candidates.m4 \
	templates/vhdl/dual_port.m4 \
	templates/vhdl/file.m4 \
	templates/vhdl/levels.m4 \
	templates/vhdl/pipeline.m4 \
	templates/vhdl/registers.m4 \
	templates/vhdl/skip.m4 \
	templates/vhdl/source.m4 \
	templates/vhdl/testbench.m4
