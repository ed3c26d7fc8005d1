//go:build !purego

#include "textflag.h"

// A Vector is 352 bytes and lives in Y0 to Y10. EACH applies an operation to
// every one of those registers, with the offset of its four lanes.
#define SIZE 352
#define EACH(OP) \
	OP(0, Y0); OP(32, Y1); OP(64, Y2); OP(96, Y3); OP(128, Y4); OP(160, Y5); \
	OP(192, Y6); OP(224, Y7); OP(256, Y8); OP(288, Y9); OP(320, Y10)

#define LOAD(at, r) VMOVUPD at(DI), r
#define STORE(at, r) VMOVUPD r, at(DI)
#define ADD_WEIGHTED(at, r) VFMADD231PD at(SI), Y11, r
#define SQUARE(at, r) VMOVUPD at(SI), r; VMULPD r, r, r
#define ADD_NUMBER(at, r) VADDPD at(SI), Y11, r
#define TAKE_PRODUCT(at, r) VMOVUPD at(SI), Y11; VFNMADD231PD at(DX), Y11, r
#define SCALE(at, r) VMULPD at(AX), r, r
#define INVERSE_ROOT(at, r) VSQRTPD at(DI), r; VDIVPD r, Y11, r

// func mixAVX2(dst *Vector, weights []float64, rows []Vector)
TEXT ·mixAVX2(SB), NOSPLIT, $0-56
	MOVQ dst+0(FP), DI
	MOVQ weights_base+8(FP), DX
	MOVQ weights_len+16(FP), CX
	MOVQ rows_base+32(FP), SI
	EACH(LOAD)
	JMP  check

next:
	VBROADCASTSD (DX), Y11
	EACH(ADD_WEIGHTED)
	ADDQ $8, DX
	ADDQ $SIZE, SI

check:
	DECQ CX
	JGE  next
	EACH(STORE)
	VZEROUPPER
	RET

// func squareAVX2(dst, src []Vector)
TEXT ·squareAVX2(SB), NOSPLIT, $0-48
	MOVQ dst_base+0(FP), DI
	MOVQ dst_len+8(FP), CX
	MOVQ src_base+24(FP), SI
	JMP  check

next:
	EACH(SQUARE)
	EACH(STORE)
	ADDQ $SIZE, SI
	ADDQ $SIZE, DI

check:
	DECQ CX
	JGE  next
	VZEROUPPER
	RET

// func addLaneAVX2(dst, src []Vector, first *float64)
TEXT ·addLaneAVX2(SB), NOSPLIT, $0-56
	MOVQ dst_base+0(FP), DI
	MOVQ dst_len+8(FP), CX
	MOVQ src_base+24(FP), SI
	MOVQ first+48(FP), DX
	JMP  check

next:
	VBROADCASTSD (DX), Y11
	EACH(ADD_NUMBER)
	EACH(STORE)
	ADDQ $SIZE, SI
	ADDQ $SIZE, DX
	ADDQ $SIZE, DI

check:
	DECQ CX
	JGE  next
	VZEROUPPER
	RET

// func eliminateAVX2(dst *Vector, x, y []Vector, scale *Vector)
TEXT ·eliminateAVX2(SB), NOSPLIT, $0-64
	MOVQ dst+0(FP), DI
	MOVQ x_base+8(FP), SI
	MOVQ x_len+16(FP), CX
	MOVQ y_base+32(FP), DX
	MOVQ scale+56(FP), AX
	EACH(LOAD)
	JMP  check

next:
	EACH(TAKE_PRODUCT)
	ADDQ $SIZE, SI
	ADDQ $SIZE, DX

check:
	DECQ CX
	JGE  next
	EACH(SCALE)
	EACH(STORE)
	VZEROUPPER
	RET

// func inverseRootAVX2(v *Vector)
TEXT ·inverseRootAVX2(SB), NOSPLIT, $0-8
	MOVQ         v+0(FP), DI
	MOVQ         $0x3FF0000000000000, AX // 1.0
	VMOVQ        AX, X11
	VBROADCASTSD X11, Y11
	EACH(INVERSE_ROOT)
	EACH(STORE)
	VZEROUPPER
	RET
