        .define DRIVER _c128_georam_emd
        .include "../cbm/georam.inc"
