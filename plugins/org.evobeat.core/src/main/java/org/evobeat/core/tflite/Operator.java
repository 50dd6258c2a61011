package org.evobeat.core.tflite;

/** The built-in operators in use, with the schema's codes for them and for their options, and the versions that have int8. */
enum Operator {
    CONCATENATION(2, 10, 2),
    CONV_2D(3, 1, 3),
    DEQUANTIZE(6, 0, 2),
    FULLY_CONNECTED(9, 8, 12),
    MAX_POOL_2D(17, 5, 2),
    MUL(18, 21, 1),
    RESHAPE(22, 0, 1),
    SOFTMAX(25, 9, 1),
    SUB(41, 28, 1),
    DIV(42, 29, 1),
    GREATER_EQUAL(62, 0, 1),
    SLICE(65, 0, 2),
    SUM(74, 27, 1),
    REDUCE_MAX(82, 27, 1),
    QUANTIZE(114, 0, 1),
    SELECT_V2(123, 0, 1);

    final int code;
    /** 0 if it has no options. */
    final int optionsCode;

    final int int8Version;

    Operator(int code, int optionsCode, int int8Version) {
        this.code = code;
        this.optionsCode = optionsCode;
        this.int8Version = int8Version;
    }
}
