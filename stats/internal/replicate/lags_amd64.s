//go:build !purego

#include "textflag.h"

// func addLagsAVX(first *float64, weights []float64, count, step int)
TEXT ·addLagsAVX(SB), NOSPLIT, $0-48
	MOVQ first+0(FP), DI
	MOVQ weights_base+8(FP), DX
	MOVQ weights_len+16(FP), BX
	MOVQ count+32(FP), CX
	MOVQ step+40(FP), R8
	SHLQ $5, R8             // A row is 32 bytes.
	LEAQ (DX)(BX*8), DX     // The weights are indexed back from their end.
	NEGQ BX

row:
	VMOVUPD (DI), Y0
	MOVQ    BX, AX

lag:
	LEAQ         (AX*4), SI
	VBROADCASTSD (DX)(AX*8), Y1
	VMULPD       (DI)(SI*8), Y1, Y1
	VADDPD       Y1, Y0, Y0
	INCQ         AX
	JNE          lag

	VMOVUPD Y0, (DI)
	ADDQ    R8, DI
	DECQ    CX
	JNE     row
	VZEROUPPER
	RET
