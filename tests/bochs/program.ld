/* The program as one flat image, which boot.S enters at its first byte. */
SECTIONS {
    . = 0x200000;
    .text : { KEEP(*(.start)) *(.text*) }
    .data : { *(.rodata*) *(.data*) *(.got*) *(.bss*) }
    /DISCARD/ : { *(.note*) *(.eh_frame*) *(.gcc_except_table*) }
}
