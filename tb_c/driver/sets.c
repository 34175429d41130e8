/* Loads coefficient sets. */
#include "access.h"

#define FRACTION_BITS 14U /* of COEFF_DATA */
#define BANKS 4
#define SETTLING_POLLS 4U /* LOADED follows the last weight within this many clocks */

static const int32_t *phase_of(const vidscale_bank *bank, unsigned phase) {
    return bank->weights + (size_t)phase * bank->stride;
}

static vidscale_result check_bank(const vidscale_bank *bank, const vidscale_build_axis *built) {
    if (bank == NULL || bank->weights == NULL || bank->taps != built->taps ||
        bank->phases != built->phases || bank->stride < bank->taps ||
        bank->fraction_bits > FRACTION_BITS) {
        return VIDSCALE_ERR_BANK_SHAPE;
    }
    const int32_t limit = (int32_t)8 << bank->fraction_bits;
    for (unsigned phase = 0; phase < bank->phases; phase++) {
        int64_t sum = 0;
        for (unsigned tap = 0; tap < bank->taps; tap++) {
            sum += phase_of(bank, phase)[tap];
            if (sum < -limit || sum >= limit) {
                return VIDSCALE_ERR_BANK_RANGE;
            }
        }
    }
    return VIDSCALE_OK;
}

static void send_bank(const vidscale_device *device, const vidscale_bank *bank) {
    for (unsigned phase = 0; phase < bank->phases; phase++) {
        for (unsigned tap = 0; tap < bank->taps; tap++) {
            const uint32_t weight = (uint32_t)phase_of(bank, phase)[tap]
                                    << (FRACTION_BITS - bank->fraction_bits);
            access_write(device, VIDSCALE_REG_COEFF_DATA, VIDSCALE_PUT(COEFF_DATA, WEIGHT, weight));
        }
    }
}

static vidscale_result wait_unlocked(const vidscale_device *device, unsigned set, uint32_t polls) {
    const uint32_t status = access_read(device, VIDSCALE_REG_COEFF_STATUS);
    if (VIDSCALE_GET(COEFF_STATUS, COMMITTED, status) == set) {
        return VIDSCALE_ERR_SET_IN_USE;
    }
    const uint32_t locked = VIDSCALE_PUT(COEFF_STATUS, LOCKED, 1U << (set - 1));
    return access_wait(device, VIDSCALE_REG_COEFF_STATUS, locked, 0, polls);
}

vidscale_result vidscale_load_set(const vidscale_device *device, unsigned set,
                                  const vidscale_coeffs *coeffs, uint32_t polls) {
    if (set == 0 || set > device->build.coeff_sets) {
        return VIDSCALE_ERR_NO_SUCH_SET;
    }
    const vidscale_bank *const banks[BANKS] = {
        coeffs->x_luma,
        coeffs->x_chroma != NULL ? coeffs->x_chroma : coeffs->x_luma,
        coeffs->y_luma,
        coeffs->y_chroma != NULL ? coeffs->y_chroma : coeffs->y_luma,
    };
    vidscale_result result = VIDSCALE_OK;
    for (unsigned n = 0; n < BANKS && result == VIDSCALE_OK; n++) {
        result = check_bank(banks[n], n < 2 ? &device->build.x : &device->build.y);
    }
    if (result == VIDSCALE_OK) {
        result = wait_unlocked(device, set, polls);
    }
    if (result != VIDSCALE_OK) {
        return result;
    }
    access_write(device, VIDSCALE_REG_COEFF_LOAD, VIDSCALE_PUT(COEFF_LOAD, SET, set));
    for (unsigned n = 0; n < BANKS; n++) {
        send_bank(device, banks[n]);
    }
    const uint32_t loaded = VIDSCALE_PUT(COEFF_STATUS, LOADED, 1U << (set - 1));
    result = access_wait(device, VIDSCALE_REG_COEFF_STATUS, loaded, loaded,
                         polls > SETTLING_POLLS ? polls : SETTLING_POLLS);
    return result == VIDSCALE_OK ? result : VIDSCALE_ERR_SET_NOT_LOADED;
}
