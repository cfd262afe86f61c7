#include "runtime/decode/looks.h"

#include "support/unicode.h"

static const Look LOOKS[] = {
    /* Land */
    {" grass grassland meadow lawn plain pasture prairie land ground green ", ".,", 0xA9CC7E, MOTIF_TUFTS},
    {" swamp marsh bog fen moss reed ", ";,", 0x7C9668, MOTIF_TUFTS},
    {" field farm farmland crop wheat vineyard ", "\"", 0xD9C468, MOTIF_FURROWS},
    {" sand beach desert dune shore coast ", ":,", 0xEEDCA4, MOTIF_SPECKS},
    {" dirt mud earth soil ", ",:", 0xB08D64, MOTIF_SPECKS},
    {" rubble gravel ruin debris ash ", ";:", 0xA39C92, MOTIF_SPECKS},
    {" snow tundra ", "*", 0xF0F4F7, MOTIF_SPECKS},
    {" ice glacier ", "-", 0xC5E4EE, MOTIF_PLAIN},
    {" forest wood woodland tree jungle pine ", "T&", 0x4F8F56, MOTIF_TREE},
    {" park garden orchard grove bush ", "*&", 0x7DB862, MOTIF_TREE},
    {" mountain peak volcano cliff ", "^M", 0x958D86, MOTIF_PEAK},
    {" hill highland ", "n^", 0xA7B070, MOTIF_PEAK},
    {" rock stone bedrock boulder ", "%#", 0x57535C, MOTIF_SPECKS},
    {" void pit chasm abyss hole darkness ", "_", 0x26232D, MOTIF_PLAIN},
    {" tile cell empty space air nothing ", ".", 0xF3ECDC, MOTIF_PLAIN},
    /* Liquids */
    {" sea ocean deep ", "~W", 0x4583BD, MOTIF_WAVES},
    {" water lake river pond stream canal moat pool harbor harbour bay shallow ", "~w-", 0x6CAEDB,
     MOTIF_WAVES},
    {" lava magma fire ", "!~", 0xE2622F, MOTIF_WAVES},
    {" acid slime poison ", "~!", 0x9CC437, MOTIF_WAVES},
    /* Ways and floors */
    {" road street avenue lane highway boulevard alley ", "+=", 0xE6D9BC, MOTIF_ROAD},
    {" path trail track ", "+-", 0xD2B68A, MOTIF_ROAD},
    {" bridge dock pier quay wharf jetty deck boardwalk ", "=", 0xB98D5B, MOTIF_PLANKS},
    {" floor room chamber hall cave cavern ", ".,", 0xDDD2BA, MOTIF_PAVING},
    {" corridor passage hallway tunnel ", ",.", 0xC2B59A, MOTIF_PAVING},
    {" plaza square courtyard pavement sidewalk ", ":_", 0xDCCBB0, MOTIF_PAVING},
    {" wall rampart battlement brick fence barrier ", "#%", 0x66626D, MOTIF_BRICKS},
    {" hedge thicket ", "#%", 0x3E7348, MOTIF_TUFTS},
    /* Buildings */
    {" house home cottage hut cabin building residence village town apartment ", "", 0xC9603F, MOTIF_HOUSE},
    {" inn tavern pub hotel ", "", 0xD9962E, MOTIF_HOUSE},
    {" warehouse barn mill stable factory smithy forge workshop barrack ", "", 0x85644B, MOTIF_HOUSE},
    {" school library hospital office bank ", "", 0x4F7CAC, MOTIF_TEMPLE},
    {" temple church shrine chapel cathedral altar monument ", "", 0x3F8F9B, MOTIF_TEMPLE},
    {" palace castle keep fort fortress citadel manor mansion city ", "", 0x8459B3, MOTIF_CASTLE},
    {" tower watchtower turret lighthouse pillar column ", "", 0x7D8296, MOTIF_TOWER},
    {" market shop store stall bazaar ", "$", 0xD1495B, MOTIF_STALL},
    /* Things */
    {" door doorway gate gateway gatehouse portal ", "+/", 0x9A6232, MOTIF_DOOR},
    {" stair staircase stairway ladder ", "><", 0x6F7F99, MOTIF_STAIRS},
    {" treasure chest gold loot coin ", "$", 0xE0A526, MOTIF_CHEST},
    {" fountain well spring ", "o", 0x58A6DC, MOTIF_POOL},
    {" ship boat ", "", 0x7A4E2D, MOTIF_BOAT},
    {" start entrance player hero ", "", 0x2F9E62, MOTIF_TOKEN},
    {" exit goal finish end ", "", 0xD9622B, MOTIF_TOKEN},
    {" monster enemy boss dragon goblin ", "", 0xB3303C, MOTIF_TOKEN},
    {" trap spike ", "^", 0x8E3B76, MOTIF_TOKEN},
    {" key torch ", "", 0xE0B030, MOTIF_TOKEN},
};

static const Look *look_for_word(Arena *arena, const char *word, size_t length)
{
    const char *spaced = format_string(arena, " %.*s ", (int)length, word);
    for (size_t i = 0; i < COUNT_OF(LOOKS); i++)
        if (strstr(LOOKS[i].words, spaced))
            return &LOOKS[i];
    return length > 1 && word[length - 1] == 's' ? look_for_word(arena, word, length - 1) : NULL;
}

const Look *look_for(Arena *arena, const char *name)
{
    const Look *found = NULL;
    for (const char *word = fold_case(arena, name); *word; word += strspn(word, " -")) {
        size_t length = strcspn(word, " -");
        const Look *look = look_for_word(arena, word, length);
        /* A "water tile" is water, but a "red tile" is no more like other tiles than a "red" is. */
        bool is_filler = look && strstr(look->words, " tile ") && length < strlen(name);
        found = look && !is_filler ? look : found;
        word += length;
    }
    return found;
}

Color fallback_color(int32_t index)
{
    static const Color colors[] = {0xE9D8A6, 0x5FA8A0, 0xD9805F, 0x7C8FC9, 0xA3BE6F, 0xC47BA0,
                                   0xE3B24F, 0x56718A, 0xB59A7D, 0x9CCFE0, 0x9A5A5A, 0xBBA6DB};
    static const double shades[] = {0, -0.3, 0.4, -0.5, 0.2};
    size_t at = (size_t)index;
    return color_shade(colors[at % COUNT_OF(colors)], shades[at / COUNT_OF(colors) % COUNT_OF(shades)]);
}
