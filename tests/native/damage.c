/* damage MODEL ROUNDS: loads seeded corruptions of a model, and uses those that are accepted.
 * The checksum is mended, so that the damage reaches the checks behind it. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "polygas.h"

enum { HEADER = 24, STATES = 19 };

static uint64_t draw(void)
{
    static uint64_t state = 20;
    state ^= state << 13;
    state ^= state >> 7;
    return state ^= state << 17;
}

static void seal(unsigned char *bytes, size_t size)
{
    static uint32_t table[256];
    for (uint32_t i = table[255] ? 256 : 0; i < 256; i++) {
        table[i] = i;
        for (int bit = 0; bit < 8; bit++)
            table[i] = table[i] >> 1 ^ (table[i] & 1 ? 0xEDB88320 : 0);
    }
    uint32_t sum = ~0u;
    for (size_t i = HEADER; i < size; i++)
        sum = sum >> 8 ^ table[(sum ^ bytes[i]) & 255];
    for (int i = 0; i < 12; i++)
        bytes[12 + i] = (unsigned char)(i < 4 ? ~sum >> 8 * i : (uint64_t)size >> 8 * (i - 4));
}

/* Returns whether an accepted state came back with a value that cannot be. */
static int misbehaves(const polygas_model *model)
{
    size_t K = polygas_species_count(model), row = STATES * K;
    double T[STATES], P[STATES], scalar[4][STATES], low, high;
    double *x = malloc((6 + 2 * K) * row * sizeof *x);
    polygas_temperature_range(model, &low, &high);
    for (size_t i = 0; i < STATES; i++) {
        T[i] = i == 0 ? high : low + (high - low) * (double)(i % 3) / 3;
        P[i] = 1e5;
    }
    for (size_t i = 0; i < row; i++)
        x[i] = (double)(draw() % 3);
    for (size_t k = 0; k < K; k++)
        P[0] += (double)strlen(polygas_species_name(model, k));
    polygas_arrays a = {.viscosity = scalar[0], .conductivity = scalar[1], .prandtl = scalar[2]};
    a.bulk_viscosity = scalar[3], a.grad_X = x, a.grad_T = T;
    a.mix_diff = x + row, a.thermal_diff = x + 2 * row, a.fluxes = x + 3 * row;
    a.lewis = x + 4 * row, a.species_viscosity = x + 5 * row;
    a.multi_diff = x + 6 * row, a.binary_diff = x + (6 + K) * row;
    int status = polygas_evaluate_all(model, STATES, T, P, x, POLYGAS_MOLE_FRACTIONS, &a), bad = 0;
    for (size_t i = 0; !status && i < STATES; i++)
        bad |= !(a.viscosity[i] > 0 && a.conductivity[i] > 0 && isfinite(a.conductivity[i]));
    free(x);
    return bad;
}

int main(int argc, char **argv)
{
    static unsigned char whole[1 << 22];
    const double odd[] = {0, -1, 1, 2, 0.5, 11, 1e3, 4e9, 2e19, 1e300, 1e-300, NAN, INFINITY};
    FILE *file = argc == 3 ? fopen(argv[1], "rb") : NULL;
    if (!file)
        return 2;
    size_t length = fread(whole, 1, sizeof whole, file), accepted = 0, refused = 0;
    fclose(file);
    for (int round = 0; round < atoi(argv[2]); round++) {
        size_t size = round % 8 == 7 ? draw() % length : length;
        unsigned char *bytes = memcpy(malloc(size + !size), whole, size);
        for (int hit = 0; size == length && hit < round % 4; hit++) {
            size_t reach[] = {19, 60, 2000, (length - HEADER) / 8};
            unsigned char *number = bytes + HEADER + 8 * (draw() % reach[draw() % 4]);
            if (draw() % 4)
                memcpy(number, &odd[draw() % (sizeof odd / sizeof *odd)], 8);
            else
                (draw() % 4 ? number : bytes + size - 8)[draw() % 8] ^= 1u << draw() % 8;
        }
        if (size >= HEADER)
            seal(bytes, size);
        char error[200] = "";
        polygas_model *model = polygas_load_bytes(bytes, size, error, sizeof error);
        free(bytes);
        int failed = model ? misbehaves(model) : !error[0];
        accepted += !!model, refused += !model;
        polygas_free(model);
        if (failed)
            return printf("round %d\n", round), 1;
    }
    printf("%zu %zu\n", accepted, refused);
    return 0;
}
