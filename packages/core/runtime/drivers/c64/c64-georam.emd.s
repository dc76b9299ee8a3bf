        .define DRIVER _c64_georam_emd
        .include "../cbm/georam.inc"
