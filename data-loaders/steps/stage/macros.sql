-- Whether a cell is blank or a placeholder. This runs on every cell, so most are ruled out by length or first letter.
create macro is_missing(cell) as
  case
    when cell is null then true
    when strlen(cell) > 30 then false
    when not get_bit(getvariable('placeholderInitials'), least(ascii(cell), 255))::boolean then false
    else regexp_full_match(cell, getvariable('placeholderPattern'))
  end;

create macro present(cell) as case when is_missing(cell) then null else cell end;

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
