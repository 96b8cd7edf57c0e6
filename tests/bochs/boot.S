// A boot sector that enters 64-bit mode, turns on AVX-512, reads the disk's next SECTORS
// to PROGRAM, and calls that.
// The first GiB is mapped to itself, and the stack ends where the program starts.

#define TOP_TABLE 0x1000
#define PRESENT_AND_WRITABLE 3
#define LARGE_PAGE 0x80
#define ATA 0x1f0
#define DATA_READY 8
#define PROGRAM 0x200000 // as in program.ld
#define SECTORS 8000

    .code16
    .globl _start
_start:
    cli
    xor %ax, %ax
    mov %ax, %ds
    mov %ax, %es
    mov $TOP_TABLE, %di
    mov $0x1800, %cx
    rep stosw
    movw $TOP_TABLE + 0x1000 + PRESENT_AND_WRITABLE, TOP_TABLE
    movw $TOP_TABLE + 0x2000 + PRESENT_AND_WRITABLE, TOP_TABLE + 0x1000
    mov $TOP_TABLE + 0x2000, %di
    mov $LARGE_PAGE + PRESENT_AND_WRITABLE, %eax
1:  mov %eax, (%di)
    add $0x200000, %eax
    add $8, %di
    cmp $TOP_TABLE + 0x3000, %di
    jne 1b

    mov $TOP_TABLE, %eax
    mov %eax, %cr3
    mov $0x40620, %eax // PAE, OSFXSR, OSXMMEXCPT and OSXSAVE
    mov %eax, %cr4
    mov $0xc0000080, %ecx // EFER
    rdmsr
    or $0x100, %eax // LME
    wrmsr
    lgdt descriptors
    mov $0x80000003, %eax // PG, MP and PE
    mov %eax, %cr0
    ljmp $8, $2f

    .code64
2:  xor %ecx, %ecx
    xor %edx, %edx
    mov $0xe7, %eax // the state of x87, SSE, AVX and AVX-512
    xsetbv

    mov $PROGRAM, %edi
    mov $1, %ebx
3:  mov $ATA + 2, %dx // one sector, at the block address in ebx, by the command READ SECTORS
    movabs $0x20e000000001, %rax
    mov %ebx, %ecx
    shl $8, %ecx
    or %rcx, %rax
4:  out %al, %dx
    shr $8, %rax
    inc %edx
    cmp $ATA + 8, %dx
    jne 4b
    dec %edx
5:  in %dx, %al
    test $DATA_READY, %al
    jz 5b
    mov $ATA, %dx
    mov $256, %ecx
    rep insw
    inc %ebx
    cmp $SECTORS, %ebx
    jbe 3b

    mov $PROGRAM, %esp
    mov $PROGRAM, %eax
    call *%rax

// The table's first entry is never read, so it holds the table's own limit and address.
    .p2align 3
descriptors:
    .word 15
    .long descriptors
    .word 0
    .quad 0x00209a0000000000 // 64-bit code

    .org 510
    .word 0xaa55
