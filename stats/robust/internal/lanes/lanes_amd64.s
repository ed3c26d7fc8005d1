//go:build !purego

#include "textflag.h"

// A Vector is 64 bytes, two registers. AX is the offset of the current one.

// Shifting left by these brings bit i of a word into the sign of lane i.
DATA shifts<>+0(SB)/8, $0x0000001e0000001f
DATA shifts<>+8(SB)/8, $0x0000001c0000001d
DATA shifts<>+16(SB)/8, $0x0000001a0000001b
DATA shifts<>+24(SB)/8, $0x0000001800000019
DATA shifts<>+32(SB)/8, $0x0000001600000017
DATA shifts<>+40(SB)/8, $0x0000001400000015
DATA shifts<>+48(SB)/8, $0x0000001200000013
DATA shifts<>+56(SB)/8, $0x0000001000000011
GLOBL shifts<>(SB), RODATA|NOPTR, $64

// func flipAVX2(dst Series, x []float32, signs []uint16)
TEXT ·flipAVX2(SB), NOSPLIT, $0-72
	MOVQ dst_base+0(FP), DI
	MOVQ dst_len+8(FP), CX
	MOVQ x_base+24(FP), SI
	MOVQ signs_base+48(FP), DX
	VMOVDQU shifts<>+0(SB), Y4
	VMOVDQU shifts<>+32(SB), Y5
	VPCMPEQD Y6, Y6, Y6
	VPSLLD $31, Y6, Y6
	SHLQ $6, CX
	XORQ AX, AX
	JMP  test

row:
	VPBROADCASTW (DX), Y2
	VBROADCASTSS (SI), Y3
	VPSLLVD Y4, Y2, Y0
	VPSLLVD Y5, Y2, Y1
	VPAND Y6, Y0, Y0
	VPAND Y6, Y1, Y1
	VPXOR Y3, Y0, Y0
	VPXOR Y3, Y1, Y1
	VMOVUPS Y0, (DI)(AX*1)
	VMOVUPS Y1, 32(DI)(AX*1)
	ADDQ $4, SI
	ADDQ $2, DX
	ADDQ $64, AX

test:
	CMPQ AX, CX
	JLT  row
	VZEROUPPER
	RET

// func filterAVX2(x Series, phi []float32)
// Needs 0 < len(phi) < len(x). SI is the oldest lag of the row, and walking
// through the lags leaves DI on the row itself.
TEXT ·filterAVX2(SB), NOSPLIT, $0-48
	MOVQ x_base+0(FP), SI
	MOVQ x_len+8(FP), CX
	MOVQ phi_base+24(FP), DX
	MOVQ phi_len+32(FP), R8
	SUBQ R8, CX
	MOVQ R8, R9
	SHLQ $6, R9

row:
	VMOVUPS (SI)(R9*1), Y0
	VMOVUPS 32(SI)(R9*1), Y1
	MOVQ SI, DI
	MOVQ R8, BX

lag:
	VBROADCASTSS -4(DX)(BX*4), Y2
	VMULPS (DI), Y2, Y3
	VMULPS 32(DI), Y2, Y4
	VADDPS Y3, Y0, Y0
	VADDPS Y4, Y1, Y1
	ADDQ $64, DI
	DECQ BX
	JNZ  lag
	VMOVUPS Y0, (DI)
	VMOVUPS Y1, 32(DI)
	ADDQ $64, SI
	DECQ CX
	JNZ  row
	VZEROUPPER
	RET

// func dotAVX2(sum *Vector, a, b Series)
TEXT ·dotAVX2(SB), NOSPLIT, $0-56
	MOVQ sum+0(FP), DI
	MOVQ a_base+8(FP), SI
	MOVQ a_len+16(FP), CX
	MOVQ b_base+32(FP), DX
	VXORPS Y0, Y0, Y0
	VXORPS Y1, Y1, Y1
	SHLQ $6, CX
	XORQ AX, AX
	JMP  test

row:
	VMOVUPS (SI)(AX*1), Y2
	VMOVUPS 32(SI)(AX*1), Y3
	VMULPS (DX)(AX*1), Y2, Y2
	VMULPS 32(DX)(AX*1), Y3, Y3
	VADDPS Y2, Y0, Y0
	VADDPS Y3, Y1, Y1
	ADDQ $64, AX

test:
	CMPQ AX, CX
	JLT  row
	VMOVUPS Y0, (DI)
	VMOVUPS Y1, 32(DI)
	VZEROUPPER
	RET

// func mulAVX2(dst, a, b Series)
TEXT ·mulAVX2(SB), NOSPLIT, $0-72
	MOVQ dst_base+0(FP), DI
	MOVQ dst_len+8(FP), CX
	MOVQ a_base+24(FP), SI
	MOVQ b_base+48(FP), DX
	SHLQ $6, CX
	XORQ AX, AX
	JMP  test

row:
	VMOVUPS (SI)(AX*1), Y0
	VMOVUPS 32(SI)(AX*1), Y1
	VMULPS (DX)(AX*1), Y0, Y0
	VMULPS 32(DX)(AX*1), Y1, Y1
	VMOVUPS Y0, (DI)(AX*1)
	VMOVUPS Y1, 32(DI)(AX*1)
	ADDQ $64, AX

test:
	CMPQ AX, CX
	JLT  row
	VZEROUPPER
	RET

// func subScaledAVX2(dst, a, b Series, c *Vector)
TEXT ·subScaledAVX2(SB), NOSPLIT, $0-80
	MOVQ dst_base+0(FP), DI
	MOVQ dst_len+8(FP), CX
	MOVQ a_base+24(FP), SI
	MOVQ b_base+48(FP), DX
	MOVQ c+72(FP), BX
	VMOVUPS (BX), Y4
	VMOVUPS 32(BX), Y5
	SHLQ $6, CX
	XORQ AX, AX
	JMP  test

row:
	VMULPS (DX)(AX*1), Y4, Y2
	VMULPS 32(DX)(AX*1), Y5, Y3
	VMOVUPS (SI)(AX*1), Y0
	VMOVUPS 32(SI)(AX*1), Y1
	VSUBPS Y2, Y0, Y0
	VSUBPS Y3, Y1, Y1
	VMOVUPS Y0, (DI)(AX*1)
	VMOVUPS Y1, 32(DI)(AX*1)
	ADDQ $64, AX

test:
	CMPQ AX, CX
	JLT  row
	VZEROUPPER
	RET

// func squashAVX2(dst, a Series, knee *Vector)
TEXT ·squashAVX2(SB), NOSPLIT, $0-56
	MOVQ dst_base+0(FP), DI
	MOVQ dst_len+8(FP), CX
	MOVQ a_base+24(FP), SI
	MOVQ knee+48(FP), BX
	VMOVUPS (BX), Y4
	VMOVUPS 32(BX), Y5
	VMULPS Y4, Y4, Y4
	VMULPS Y5, Y5, Y5
	SHLQ $6, CX
	XORQ AX, AX
	JMP  test

row:
	VMOVUPS (SI)(AX*1), Y0
	VMOVUPS 32(SI)(AX*1), Y1
	VMULPS Y0, Y0, Y2
	VMULPS Y1, Y1, Y3
	VADDPS Y4, Y2, Y2
	VADDPS Y5, Y3, Y3
	VSQRTPS Y2, Y2
	VSQRTPS Y3, Y3
	VDIVPS Y2, Y0, Y0
	VDIVPS Y3, Y1, Y1
	VMOVUPS Y0, (DI)(AX*1)
	VMOVUPS Y1, 32(DI)(AX*1)
	ADDQ $64, AX

test:
	CMPQ AX, CX
	JLT  row
	VZEROUPPER
	RET
