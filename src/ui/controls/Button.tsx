import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

interface ButtonProps extends ComponentProps<"button"> {
  readonly icon?: LucideIcon;
  readonly look?: "plain" | "quiet" | "primary" | "link";
  /** The name and tooltip of a button that shows only its icon. */
  readonly label?: string;
}

export function Button({ icon: Icon, look, label, className, children, ...rest }: ButtonProps): ReactNode {
  const classes = clsx("button", look ?? (children ? "plain" : "quiet"), !children && "square", className);
  return (
    <button type="button" className={classes} aria-label={label} title={label} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children && <span className="button-text">{children}</span>}
    </button>
  );
}
