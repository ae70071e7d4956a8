export interface Names {
  /** As given. */
  name: string;
  /** `UserProfile` */
  className: string;
  /** `userProfile` */
  propertyName: string;
  /** `USER_PROFILE` */
  constantName: string;
  /** `user-profile` */
  fileName: string;
}

/** The spellings of a name. For an ASCII name they are those that Nx gives. */
export function names(name: string): Names {
  const propertyName = camel(name);
  const isShouted = name === name.toUpperCase();
  return {
    name,
    className: capitalize(propertyName),
    propertyName,
    constantName: separate(isShouted ? camel(name.toLowerCase()) : propertyName, '_').toUpperCase(),
    fileName: separate(name, '-')
      .replace(/ |(?<!^)_/g, '-')
      .toLowerCase(),
  };
}

function camel(text: string): string {
  const words = text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return words
    .map(capitalize)
    .join('')
    .replace(/^./u, (first) => first.toLowerCase());
}

function capitalize(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}

function separate(text: string, separator: string): string {
  return text.replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})/gu, separator);
}
