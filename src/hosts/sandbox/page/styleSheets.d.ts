/** Style sheets are imported for their effect, and the bundler gathers them. */
declare module "*.css";
