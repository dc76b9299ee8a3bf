        .define DRIVER _c64_inkwell_mou
        .include "../cbm/inkwell.inc"
