-- Whether a cell is blank or a placeholder. This runs on every cell, so most are ruled out by length or first letter.
create macro is_missing(cell) as
  case
    when cell is null then true
    when strlen(cell) > 30 then false
    when not get_bit(getvariable('placeholderInitials'), least(ascii(cell), 255))::boolean then false
    else regexp_full_match(cell, getvariable('placeholderPattern'))
  end;

create macro present(cell) as case when is_missing(cell) then null else cell end;

create macro is_yes(cell) as regexp_full_match(cell::varchar, '(?i)\s*(true|yes|[yt]|1(\.0)?)\s*');

-- The first quoted text in a cell that starts with one, in JSON's quotes or in Python's.
create macro first_quoted(cell) as
  case
    when starts_with(cell, '"') then try(regexp_extract(cell, '^"(?:[^"\\]|\\.)*"')::json ->> '$')
    else nullif(regexp_extract(cell, '^''([^'']*)''', 1), '')
  end;

-- The first text under a key that matches, in a record or a list of records.
create macro value_in(cell, keys) as
  first_quoted(regexp_extract(cell::varchar, '(?is)["''](?:' || keys || ')["'']\s*:\s*(["''].*)', 1));

-- The name in a cell. A list gives its first entry, and a record its name.
create macro label(cell) as
  case
    when regexp_matches(cell::varchar, '^(\[\s*)?\{\s*["'']') then value_in(cell, 'display_?name|name|label|description')
    when regexp_matches(cell::varchar, '(?s)^\[\s*["''].*\]$') then first_quoted(regexp_replace(cell::varchar, '^\[\s*', ''))
    else cell::varchar
  end;

-- The entries of a list written as JSON, in Python's style, or with separators. A comma in brackets separates nothing.
create macro entries(cell) as
  case
    when cell is null then null
    when starts_with(cell, '[') and json_valid(cell) then from_json(cell, '["varchar"]')
    else coalesce(
      case when regexp_matches(cell, '^\s*\[') then try_cast(trim(cell) as varchar[]) end,
      case when regexp_matches(cell, '[;|\n•]') then regexp_split_to_array(cell, '[;|\n•]') end,
      regexp_extract_all(cell, '(?:[^,(]|\([^)]*\)?)+')
    )
  end;
