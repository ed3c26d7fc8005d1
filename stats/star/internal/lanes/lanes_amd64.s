//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// Each kernel is written once, as a macro. A Vector lives in registers, and EACH
// applies an operation to every one of them, with the offset of its lanes and a
// spare register t.
#define EACH_Y(OP) \
	OP(0, Y0, Y12); OP(32, Y1, Y12); OP(64, Y2, Y12); OP(96, Y3, Y12); \
	OP(128, Y4, Y12); OP(160, Y5, Y12); OP(192, Y6, Y12); OP(224, Y7, Y12); \
	OP(256, Y8, Y12); OP(288, Y9, Y12); OP(320, Y10, Y12); OP(352, Y11, Y12)
#define EACH_Z(OP) \
	OP(0, Z0, Z12); OP(64, Z1, Z12); OP(128, Z2, Z12); \
	OP(192, Z3, Z12); OP(256, Z4, Z12); OP(320, Z5, Z12)

#define LOAD(at, r, t) VMOVUPD at(DI), r
#define STORE(at, r, t) VMOVUPD r, at(DI)
#define ADD_WEIGHTED(at, r, t) VFMADD231PD at(SI), t, r
#define SQUARE(at, r, t) VMOVUPD at(DI), r; VMULPD r, r, r
#define ADD_NUMBER(at, r, t) VADDPD at(SI), t, r
#define TAKE_PRODUCT(at, r, t) VMOVUPD at(R11), t; VFNMADD231PD at(R12), t, r
#define SCALE(at, r, t) VMULPD at(AX), r, r

// The inverse roots find 1 in register 13, and 1/2 in register 14.
#define ROOT_Y(at, r, t) VSQRTPD r, r; VDIVPD r, Y13, r

// An estimate y good to 14 bits, and two of Newton's steps y += y/2 (1 - r y y).
#define NEWTON(r, y) VMULPD r, y, Z10; VFNMADD213PD Z13, y, Z10; VMULPD Z14, y, Z11; VFMADD231PD Z10, Z11, y
#define ROOT_Z(at, r, t) VRSQRT14PD r, t; NEWTON(r, t); NEWTON(r, t); VMOVAPD t, r

DATA one<>+0(SB)/8, $1.0
GLOBL one<>(SB), RODATA, $8
DATA half<>+0(SB)/8, $0.5
GLOBL half<>(SB), RODATA, $8

// MIX adds CX vectors from SI on, times the numbers from DX on, to that at DI.
#define MIX(EACH, t) \
	EACH(LOAD); \
	JMP  check; \
next: \
	VBROADCASTSD (DX), t; \
	EACH(ADD_WEIGHTED); \
	ADDQ $8, DX; \
	ADDQ $const_vectorSize, SI; \
check: \
	DECQ CX; \
	JGE  next; \
	EACH(STORE); \
	VZEROUPPER

// SQUARES squares CX vectors from DI on.
#define SQUARES(EACH) \
	JMP  check; \
next: \
	EACH(SQUARE); \
	EACH(STORE); \
	ADDQ $const_vectorSize, DI; \
check: \
	DECQ CX; \
	JGE  next; \
	VZEROUPPER

// RUN follows the code at BX for R9 entries. The work is at R8, the base at SI, and
// the numbers to add are in lane AX of the vectors at DX.
#define RUN(EACH, ROOT, t, ones, halves) \
	VBROADCASTSD one<>(SB), ones; \
	VBROADCASTSD half<>(SB), halves; \
	LEAQ (DX)(AX*8), DX; \
	MOVQ R8, DI; \
entry: \
	VBROADCASTSD (DX), t; \
	EACH(ADD_NUMBER); \
	MOVLQSX (BX), CX; \
	MOVLQSX 4(BX), AX; \
	JMP  check; \
product: \
	MOVLQSX (BX), R11; \
	MOVLQSX 4(BX), R12; \
	ADDQ R8, R11; \
	ADDQ R8, R12; \
	EACH(TAKE_PRODUCT); \
check: \
	ADDQ $8, BX; \
	DECQ CX; \
	JGE  product; \
	CMPQ AX, $const_Keep; \
	JEQ  store; \
	JGT  scale; \
	EACH(ROOT); \
	JMP  store; \
scale: \
	ADDQ R8, AX; \
	EACH(SCALE); \
store: \
	EACH(STORE); \
	ADDQ $const_vectorSize, DI; \
	ADDQ $const_vectorSize, SI; \
	ADDQ $const_vectorSize, DX; \
	DECQ R9; \
	JGT  entry; \
	VZEROUPPER

// func mixAVX512(dst *Vector, weights []float64, rows []Vector)
TEXT ·mixAVX512(SB), NOSPLIT, $0-56
	MOVQ dst+0(FP), DI
	MOVQ weights_base+8(FP), DX
	MOVQ weights_len+16(FP), CX
	MOVQ rows_base+32(FP), SI
	MIX(EACH_Z, Z12)
	RET

// func squareAVX512(v []Vector)
TEXT ·squareAVX512(SB), NOSPLIT, $0-24
	MOVQ v_base+0(FP), DI
	MOVQ v_len+8(FP), CX
	SQUARES(EACH_Z)
	RET

// func runAVX512(code []int32, work, base, other []Vector, lane int)
TEXT ·runAVX512(SB), NOSPLIT, $0-104
	MOVQ code_base+0(FP), BX
	MOVQ work_base+24(FP), R8
	MOVQ work_len+32(FP), R9
	MOVQ base_base+48(FP), SI
	MOVQ other_base+72(FP), DX
	MOVQ lane+96(FP), AX
	RUN(EACH_Z, ROOT_Z, Z12, Z13, Z14)
	RET

// func mixAVX2(dst *Vector, weights []float64, rows []Vector)
TEXT ·mixAVX2(SB), NOSPLIT, $0-56
	MOVQ dst+0(FP), DI
	MOVQ weights_base+8(FP), DX
	MOVQ weights_len+16(FP), CX
	MOVQ rows_base+32(FP), SI
	MIX(EACH_Y, Y12)
	RET

// func squareAVX2(v []Vector)
TEXT ·squareAVX2(SB), NOSPLIT, $0-24
	MOVQ v_base+0(FP), DI
	MOVQ v_len+8(FP), CX
	SQUARES(EACH_Y)
	RET

// func runAVX2(code []int32, work, base, other []Vector, lane int)
TEXT ·runAVX2(SB), NOSPLIT, $0-104
	MOVQ code_base+0(FP), BX
	MOVQ work_base+24(FP), R8
	MOVQ work_len+32(FP), R9
	MOVQ base_base+48(FP), SI
	MOVQ other_base+72(FP), DX
	MOVQ lane+96(FP), AX
	RUN(EACH_Y, ROOT_Y, Y12, Y13, Y14)
	RET
