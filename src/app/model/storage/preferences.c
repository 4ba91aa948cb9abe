/* The GSettings object, and the list of recent files in it. */
#include "config.h"

#include "app/model/storage/preferences.h"

enum {
    MAX_RECENT = 8,
    MAX_LABEL = 48,
};

#define RECENT_KEY "recent-files"

/* The program also runs from its build folder, and from a prefix that GLib does not search. */
static GSettingsSchema *find_schema(void)
{
    static const char *const folders[] = {"../../data/schema", "../share/glib-2.0/schemas"};
    GSettingsSchemaSource *installed = g_settings_schema_source_get_default();
    GSettingsSchema *schema =
        installed ? g_settings_schema_source_lookup(installed, APP_ID, TRUE) : NULL;
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    for (size_t k = 0; !schema && program && k < G_N_ELEMENTS(folders); k++) {
        g_autofree char *beside = g_path_get_dirname(program);
        g_autofree char *folder = g_build_filename(beside, folders[k], NULL);
        g_autoptr(GSettingsSchemaSource) source =
            g_settings_schema_source_new_from_directory(folder, NULL, FALSE, NULL);
        schema = source ? g_settings_schema_source_lookup(source, APP_ID, FALSE) : NULL;
    }
    return schema;
}

GSettings *preferences_get(void)
{
    static GSettings *settings;
    if (!settings) {
        g_autoptr(GSettingsSchema) schema = find_schema();
        settings = schema ? g_settings_new_full(schema, NULL, NULL) : NULL;
    }
    return settings;
}

void preferences_set_recent(const char *path, gboolean is_recent)
{
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    if (!uri)
        return;
    g_auto(GStrv) old = g_settings_get_strv(preferences_get(), RECENT_KEY);
    const char *uris[MAX_RECENT + 1] = {is_recent ? uri : NULL};
    int count = is_recent ? 1 : 0;
    for (char **other = old; *other && count < MAX_RECENT; other++)
        if (!g_str_equal(*other, uri))
            uris[count++] = *other;
    g_settings_set_strv(preferences_get(), RECENT_KEY, uris);
}

static char *label_of(const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *start = g_utf8_substring(name, 0, MIN(g_utf8_strlen(name, -1), MAX_LABEL));
    GString *label = g_string_new(start);
    if (!g_str_equal(start, name))
        g_string_append(label, "…");
    g_string_replace(label, "_", "__", 0);
    return g_string_free(label, FALSE);
}

static void fill_menu(GMenu *menu)
{
    g_auto(GStrv) uris = g_settings_get_strv(preferences_get(), RECENT_KEY);
    g_menu_remove_all(menu);
    for (char **uri = uris; *uri; uri++) {
        g_autofree char *path = g_filename_from_uri(*uri, NULL, NULL);
        if (!path)
            continue;
        g_autofree char *label = label_of(path);
        g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
        g_menu_item_set_action_and_target(item, "win.open-file", "s", *uri);
        g_menu_append_item(menu, item);
    }
}

GMenuModel *preferences_recent_menu_new(void)
{
    GMenu *menu = g_menu_new();
    g_signal_connect_object(preferences_get(), "changed::" RECENT_KEY, G_CALLBACK(fill_menu), menu,
                            G_CONNECT_SWAPPED);
    fill_menu(menu);
    return G_MENU_MODEL(menu);
}
